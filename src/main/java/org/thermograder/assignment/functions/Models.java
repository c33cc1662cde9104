package org.thermograder.assignment.functions;

import org.thermograder.script.values.Value;
import org.thermograder.thermo.models.PropertyModel;

/** Gives grading the model behind a script's value, to work on from numbers that no script would pass it. */
public final class Models {
    private Models() {}

    /** The value must be a model. */
    public static PropertyModel of(Value value) {
        return ((ModelValue) value).model();
    }
}
