package org.thermograder.grading.mistakes.known;

import java.util.stream.Stream;
import org.thermograder.grading.mistakes.Match;
import org.thermograder.grading.mistakes.Mistake;
import org.thermograder.grading.mistakes.Response;

/** The right size with the other sign. */
final class WrongSign extends Mistake {
    WrongSign() {
        super("sign", "Wrong sign");
    }

    @Override
    public Stream<Match> matches(Response response) {
        return ifItFits(
                response,
                value -> -value,
                "Check your sign: which state is subtracted from which, and which direction counts as positive.");
    }
}
