package org.thermograder.grading.mistakes.known;

import java.util.stream.Stream;
import org.thermograder.grading.mistakes.Match;
import org.thermograder.grading.mistakes.Mistake;
import org.thermograder.grading.mistakes.Response;

/** For each mole where each kilogram is asked for, or the reverse. */
final class OtherBasis extends Mistake {
    OtherBasis() {
        super("basis", "Molar and mass basis confused");
    }

    @Override
    public Stream<Match> matches(Response response) {
        return response.typedUnit().otherBasis().stream()
                .flatMap(other -> ifReallyIn(response, other, "The molar mass converts between moles and mass."));
    }
}
