package org.thermograder.grading.mistakes.known;

import java.util.stream.Stream;
import org.thermograder.grading.mistakes.Match;
import org.thermograder.grading.mistakes.Mistake;
import org.thermograder.grading.mistakes.Response;
import org.thermograder.units.Unit;

/** The right quantity, as a number in another unit of the same kind. */
final class OtherUnit extends Mistake {
    OtherUnit() {
        super("unit", "Another unit");
    }

    @Override
    public Stream<Match> matches(Response response) {
        Unit typed = response.typedUnit();
        return typed.alternatives().stream()
                .filter(other -> !Celsius.mixesScales(typed, other))
                .flatMap(other -> ifReallyIn(response, other, "Convert it, or give the unit that it is in."));
    }
}
