package org.thermograder.assignment.format;

import java.util.ArrayList;
import java.util.List;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.Limits;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.SolverFunctions;
import org.thermograder.assignment.tasks.AuthorText;
import org.thermograder.capacity.Heap;
import org.thermograder.capacity.Turnstile;
import org.thermograder.thermo.fluids.FluidCatalog;

/** Reads an assignment's files. It parses the reference solutions, but runs none. */
public final class AssignmentReader {
    private static final List<String> KEYS = List.of("format", "id", "title", "theory", "problems");

    private static final Turnstile READING = new Turnstile("reading other assignments", Heap.scaled(1));

    private AssignmentReader() {}

    /** The id alone. It needs no fluids, so it serves where only a server knows them. */
    public static String id(AssignmentFiles files) throws AssignmentException {
        FaultList faults = new FaultList(files.yamlName());
        String id = Fields.of(YamlParser.parse(files.yaml(), faults), "an assignment", KEYS, faults)
                .orElseThrow(faults::toException)
                .id("id");
        if (faults.count() > 0) {
            throw faults.toException();
        }
        return id;
    }

    public static Assignment read(AssignmentFiles files, FluidCatalog fluids) throws AssignmentException {
        Turnstile.Turn turn = READING.await();
        try (turn) {
            return parse(files, fluids);
        }
    }

    private static Assignment parse(AssignmentFiles files, FluidCatalog fluids) throws AssignmentException {
        FaultList faults = new FaultList(files.yamlName());
        Fields fields = Fields.of(YamlParser.parse(files.yaml(), faults), "an assignment", KEYS, faults)
                .orElseThrow(faults::toException);
        String format = fields.text("format", Limits.ID_LENGTH);
        if (!format.isEmpty() && !format.equals("1")) {
            // The other faults of a newer format would only mislead.
            throw new AssignmentException(
                    files.yamlName(),
                    fields.line("format"),
                    "This version reads 'format: 1', not format " + AuthorText.quote(format) + ".");
        }
        String id = fields.id("id");
        String title = fields.text("title", Limits.TITLE_LENGTH);
        String theory = fields.optionalText("theory", Limits.TEXT_LENGTH).orElse("");
        ProblemReader reader = new ProblemReader(files.references(), new SolverFunctions(fluids), faults);
        List<Problem> problems = new ArrayList<>();
        for (Yaml node : fields.list("problems", Limits.PROBLEMS)) {
            reader.read(node).ifPresent(problems::add);
        }
        if (faults.count() > 0) {
            throw faults.toException();
        }
        return new Assignment(id, title, theory, problems);
    }
}
