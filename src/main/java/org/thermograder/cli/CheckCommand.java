package org.thermograder.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.Fault;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.assignment.format.AssignmentReader;
import org.thermograder.fluids.AssignmentFluids;
import org.thermograder.grading.check.Checker;
import org.thermograder.grading.check.Finding;
import org.thermograder.grading.check.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks assignments as publishing does. */
@Command(
        name = "check",
        description = "Checks assignments, on up to 2,000 variants of each problem. Errors exit 1; warnings exit 0.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE.yaml", arity = "1..*", description = "The assignments.")
    private List<Path> files;

    @Override
    public Integer call() {
        boolean sound = true;
        for (Path file : files) {
            sound &= check(file);
        }
        return sound ? 0 : 1;
    }

    private boolean check(Path file) {
        List<Finding> findings;
        String scope = "";
        try {
            AssignmentFiles loaded = AssignmentFiles.load(file);
            AssignmentFluids fluids = AssignmentFluids.of(loaded.fluids(), List.of());
            Assignment assignment = AssignmentReader.read(loaded, fluids.catalog());
            findings = Stream.concat(fluids.findings(loaded.yamlName()).stream(), Checker.check(assignment).stream())
                    .toList();
            long variants = assignment.problems().stream()
                    .mapToLong(problem -> problem.sample(Checker.MOST_VARIANTS).size())
                    .sum();
            scope = count(assignment.problems().size(), "problem") + ", " + count(variants, "variant") + " tried, ";
        } catch (AssignmentException e) {
            findings = e.faults().stream().map(Finding::of).toList();
        }
        findings.forEach(finding -> print(file, finding));
        long errors = count(findings, Severity.ERROR);
        spec.commandLine()
                .getOut()
                .println(file + ": " + scope + count(errors, "error") + ", "
                        + count(count(findings, Severity.WARNING), "warning"));
        return errors == 0;
    }

    private void print(Path yaml, Finding finding) {
        String subject = finding.problem() == null ? "" : " in problem '" + finding.problem() + "'";
        String message = finding.severity().name().toLowerCase(Locale.ROOT) + " [" + finding.code() + "]" + subject
                + ": " + finding.message();
        PrintWriter stream = finding.severity() == Severity.ERROR
                ? spec.commandLine().getErr()
                : spec.commandLine().getOut();
        stream.println(AssignmentFiles.onDisk(new Fault(finding.file(), finding.line(), message), yaml));
    }

    private static long count(List<Finding> findings, Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
