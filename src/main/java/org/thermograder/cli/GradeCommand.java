package org.thermograder.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.BrokenProblemException;
import org.thermograder.assignment.Fault;
import org.thermograder.assignment.Problem;
import org.thermograder.assignment.Variant;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.assignment.format.AssignmentReader;
import org.thermograder.fluids.FluidFile;
import org.thermograder.grading.CellGrade;
import org.thermograder.grading.Grade;
import org.thermograder.grading.TaskGrade;
import org.thermograder.grading.Verdict;
import org.thermograder.grading.answers.Grader;
import org.thermograder.grading.answers.UnreadableAnswersException;
import org.thermograder.sandbox.RunLimits;
import org.thermograder.sandbox.Runner;
import org.thermograder.sandbox.Sandbox;
import org.thermograder.sandbox.SandboxException;
import org.thermograder.units.Numbers;
import org.thermograder.units.UnreadableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Grades a file of answers to one variant. A wrong answer is no fault of the input, so it exits 0. */
@Command(name = "grade", description = "Grades an answer sheet or a program (.m), or a JSON map of answers.")
final class GradeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE.yaml", description = "The assignment.")
    private Path file;

    @Option(names = "--problem", required = true, paramLabel = "ID", description = "The problem's id.")
    private String problemId;

    @Option(names = "--answers", required = true, paramLabel = "FILE", description = "The answers.")
    private Path answers;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the variant. The default is 0.")
    private long seed;

    @Option(names = "--json", description = "Prints the grade as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        try {
            AssignmentFiles files = AssignmentFiles.load(file);
            Problem problem = problem(AssignmentReader.read(files, FluidFile.catalog(files)));
            Variant variant = problem.solve(problem.draw(seed));
            Grade grade = problem.code().isPresent()
                    ? runProgram(variant)
                    : Grader.grade(variant, AnswersFile.read(answers, variant));
            if (json) {
                spec.commandLine().getOut().println(JsonOutput.of(report(variant, grade)));
            } else {
                print(variant, grade, spec.commandLine().getOut());
            }
            return 0;
        } catch (AssignmentException e) {
            e.faults().forEach(fault -> err.println(AssignmentFiles.onDisk(fault, file)));
        } catch (BrokenProblemException e) {
            err.println(AssignmentFiles.onDisk(e.fault(), file));
        } catch (SandboxException e) {
            err.println(e.getMessage() + " " + Sandbox.ADVICE);
        } catch (UnreadableException e) {
            err.println(answers + ": " + e.getMessage());
        } catch (UnreadableAnswersException e) {
            e.messages().forEach((task, message) -> err.println(answers + ": " + task + ": " + message));
        }
        return 1;
    }

    private Grade runProgram(Variant variant) throws AssignmentException, UnreadableException {
        String code = AssignmentFiles.readText(answers);
        Runner.checkReadable(code);
        try (Sandbox sandbox = Sandbox.start(Settings.get("OCTAVE").orElse(Sandbox.OCTAVE), RunLimits.USUAL, 1)) {
            return sandbox.grade(variant, code);
        }
    }

    private Problem problem(Assignment assignment) throws AssignmentException {
        List<String> ids = assignment.problems().stream().map(Problem::id).toList();
        String message = "There is no problem '" + problemId + "'. The problems are " + String.join(", ", ids) + ".";
        return assignment
                .problem(problemId)
                .orElseThrow(() -> new AssignmentException(List.of(new Fault(file.toString(), 0, message))));
    }

    private record Report(
            String problem,
            long seed,
            Map<String, Object> given,
            String status,
            double score,
            double maxScore,
            List<TaskReport> tasks) {}

    /** A task as the HTTP API has it, and so without the error figure that would give the reference away. */
    private record TaskReport(
            String name,
            Verdict verdict,
            double points,
            double maxPoints,
            @Nullable String readAs,
            @Nullable String diagnosis,
            List<String> diagnoses,
            @Nullable String feedback,
            List<CellGrade> cells) {}

    private Report report(Variant variant, Grade grade) {
        List<TaskReport> tasks = grade.tasks().stream()
                .map(task -> new TaskReport(
                        task.name(),
                        task.verdict(),
                        task.points(),
                        task.maxPoints(),
                        task.readAs(),
                        task.diagnoses().stream().findFirst().orElse(null),
                        task.diagnoses(),
                        task.feedback(),
                        task.cells()))
                .toList();
        return new Report(problemId, seed, variant.shown(), "graded", grade.score(), grade.maxScore(), tasks);
    }

    private static void print(Variant variant, Grade grade, PrintWriter out) {
        out.println(variant.statement());
        out.println();
        for (TaskGrade task : grade.tasks()) {
            String diagnoses = task.diagnoses().isEmpty() ? "" : " " + task.diagnoses();
            out.println(task.name() + ": " + task.verdict().code() + ", " + outOf(task.points(), task.maxPoints())
                    + diagnoses);
            if (task.feedback() != null) {
                out.println("  " + task.feedback());
            }
            task.cells().stream()
                    .filter(cell -> cell.verdict() == Verdict.INCORRECT)
                    .forEach(cell ->
                            out.println("  row " + (cell.row() + 1) + ", " + cell.column() + ": " + cell.feedback()));
        }
        out.println("Score: " + outOf(grade.score(), grade.maxScore()));
    }

    private static String outOf(double points, double most) {
        return Numbers.format(points, 4) + " of " + Numbers.format(most, 4);
    }
}
