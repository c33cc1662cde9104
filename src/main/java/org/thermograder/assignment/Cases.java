package org.thermograder.assignment;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thermograder.assignment.tasks.Task;
import org.thermograder.script.values.Value;

/**
 * The cases of a code problem's variant. For a function, element i of a vector, column i of a matrix or item i of a
 * cell array belongs to case i, and a single value serves every case. A script has one case, which takes each input whole.
 */
public final class Cases {
    public static final int MOST = 100;

    /** The most numbers that one input or output may have in one case. */
    public static final int MOST_NUMBERS = 1_000;

    private final Problem problem;
    private final CodeSpec spec;
    private final Map<String, Value> variables;
    private final int count;

    /** @throws BrokenProblemException if the variables do not make a set of cases */
    Cases(Problem problem, Map<String, Value> variables) {
        this.problem = problem;
        this.spec = problem.code().orElseThrow();
        this.variables = variables;
        this.count = spec.isScript()
                ? 1
                : spec.inputs().stream()
                        .mapToInt(name -> split(name).size())
                        .max()
                        .orElse(1);
        spec.inputs().forEach(this::checkInput);
        problem.tasks().forEach(task -> checkOutput(task.name()));
        if (spec.pretests() > count) {
            throw brokenBlock("'pretests' is " + spec.pretests());
        }
        if (!spec.weights().isEmpty() && spec.weights().size() != count) {
            throw brokenBlock("'weights' has " + spec.weights().size() + " items");
        }
    }

    /** The variant must be of a code problem. */
    public static Cases of(Variant variant) {
        return variant.derived(Cases.class, key -> new Cases(key.problem(), key.variables()));
    }

    public int count() {
        return count;
    }

    /** A case's inputs, in order: matrices, lines of text, and cell arrays of those. Cases count from 0. */
    public List<Value> inputs(int index) {
        return spec.inputs().stream()
                .map(this::split)
                .map(values -> plain(values.get(values.size() == 1 ? 0 : index)))
                .toList();
    }

    /** A case as the problem's language writes it, such as "f(90, 'PR')". */
    public String describe(int index) {
        return spec.notation().describeCase(spec, inputs(index));
    }

    /** The right value of a task in one case. It is a reference value. */
    public Value.Matrix expected(Task task, int index) {
        Value.Matrix all = (Value.Matrix) problem.variable(variables, task.name());
        if (count == 1) {
            return all;
        }
        int size = all.size() / count;
        return Value.row(Arrays.copyOfRange(all.toArray(), index * size, (index + 1) * size));
    }

    private List<Value> split(String name) {
        Value value = problem.variable(variables, name);
        if (spec.isScript()) {
            return List.of(value);
        }
        if (value instanceof Value.Matrix matrix && matrix.size() > 1) {
            int size = matrix.isVector() ? 1 : matrix.rows();
            double[] numbers = matrix.toArray();
            return IntStream.range(0, numbers.length / size)
                    .<Value>mapToObj(i -> Value.row(Arrays.copyOfRange(numbers, i * size, (i + 1) * size)))
                    .toList();
        }
        return value instanceof Value.Cells cells ? cells.items() : List.of(value);
    }

    private void checkInput(String name) {
        List<Value> values = split(name);
        if (values.size() > MOST) {
            throw problem.broken(name, "gives " + values.size() + " cases, but the limit is " + MOST + ".");
        }
        if (values.isEmpty() || (values.size() != 1 && values.size() != count)) {
            throw problem.broken(
                    name,
                    "must have one value, or one for each of " + count + " cases, but has " + values.size() + ".");
        }
        if (!values.stream().allMatch(Cases::isPlain)) {
            throw problem.broken(
                    name, "is an input, so it must hold text or up to " + MOST_NUMBERS + " numbers a case.");
        }
    }

    private static boolean isPlain(Value value) {
        if (value instanceof Value.Cells cells) {
            return cells.items().stream().allMatch(Cases::isPlain);
        }
        return value instanceof Value.Text || (value instanceof Value.Matrix matrix && matrix.size() <= MOST_NUMBERS);
    }

    private void checkOutput(String name) {
        Value value = problem.variable(variables, name);
        if (!(value instanceof Value.Matrix matrix) || matrix.size() == 0) {
            throw problem.broken(name, "must hold numbers, but is " + value.describe() + ".");
        }
        if (count > 1 && (matrix.isVector() ? matrix.size() : matrix.columns()) != count) {
            throw problem.broken(
                    name,
                    "must have a number or a column for each of " + count + " cases, but is " + value.describe() + ".");
        }
        if (matrix.size() / count > MOST_NUMBERS) {
            throw problem.broken(name, "has more than " + MOST_NUMBERS + " numbers a case.");
        }
        if (!Arrays.stream(matrix.toArray()).allMatch(Double::isFinite)) {
            throw problem.broken(name, "must be finite in every case.");
        }
    }

    /** A program is given just what the student is shown: no line break, logical, -0 or shape of an empty matrix. */
    private static Value plain(Value value) {
        if (value instanceof Value.Matrix matrix) {
            return matrix.size() == 0 ? Value.Matrix.EMPTY : matrix.map(number -> number == 0 ? 0 : number);
        }
        if (value instanceof Value.Cells cells) {
            return new Value.Cells(cells.items().stream().map(Cases::plain).toList());
        }
        return Value.of(((Value.Text) value).text().replaceAll("\\R", " "));
    }

    private BrokenProblemException brokenBlock(String fact) {
        return new BrokenProblemException(
                new Fault(problem.file(), spec.line(), fact + ", but the number of cases is " + count + "."));
    }
}
