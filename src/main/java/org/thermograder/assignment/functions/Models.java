package org.thermograder.assignment.functions;

import org.thermograder.script.values.Value;
import org.thermograder.thermo.cubic.CubicModel;

/** Gives grading the equation behind a script's model, to work on from numbers that no script would pass it. */
public final class Models {
    private Models() {}

    /** The value must have come from {@code cubic}. */
    public static CubicModel of(Value model) {
        return ((ModelValue) model).solver().model();
    }
}
