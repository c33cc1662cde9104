package org.thermograder.authoring.guide;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentReader;
import org.thermograder.assignment.tasks.Tolerance;
import org.thermograder.authoring.text.YamlText;
import org.thermograder.grading.check.Checker;
import org.thermograder.grading.check.Severity;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.fluids.FluidCatalog;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;

/** Writes a problem and its reference solution from the choices of the guided form. */
public final class GuidedProblem {
    /** A range is cut into at least this many steps, and at most ten times as many. */
    private static final int FEWEST_STEPS = 15;

    public enum Equation {
        PR("PR", "Peng-Robinson", true),
        SRK("SRK", "Soave-Redlich-Kwong", true),
        RK("RK", "Redlich-Kwong", false),
        VDW("vdW", "van der Waals", false);

        private final String code;
        private final String title;
        private final boolean usesOmega;

        Equation(String code, String title, boolean usesOmega) {
            this.code = code;
            this.title = title;
            this.usesOmega = usesOmega;
        }

        public String title() {
            return title;
        }
    }

    private final Function<String, List<String>> form;
    private final Fluid fluid;
    private final Equation equation;
    private final Situation situation;
    private final List<Quantity> quantities;

    private GuidedProblem(Function<String, List<String>> form, FluidCatalog fluids) {
        this.form = form;
        this.fluid = fluids.find(field("fluid"))
                .orElseThrow(() -> Refusal.invalid("fluid", "Choose a fluid from the list."));
        this.equation = Inputs.option("equation", field("equation"), Equation.class);
        this.situation = Inputs.option("situation", field("situation"), Situation.class);
        this.quantities = form.apply("quantity").stream()
                .map(name -> Inputs.option("quantity", name, Quantity.class))
                .distinct()
                .toList();
        if (quantities.isEmpty()) {
            throw Refusal.invalid("Tick at least one quantity to ask for.");
        }
        for (Quantity quantity : quantities) {
            if (!situation.quantities().contains(quantity)) {
                throw Refusal.invalid("\"" + quantity.label() + "\" does not go with \"" + situation.title() + "\".");
            }
        }
    }

    /**
     * Refuses choices that give a problem which the check would not let through.
     *
     * @param form the values posted for a field
     */
    public static NewProblem from(Function<String, List<String>> form, FluidCatalog fluids) {
        NewProblem problem = unchecked(form, fluids);
        try {
            Checker.check(AssignmentReader.read(problem.alone("trial").toPublish(), fluids)).stream()
                    .filter(finding -> finding.severity() == Severity.ERROR)
                    .findFirst()
                    .ifPresent(error -> {
                        throw unsolvable(error.message());
                    });
        } catch (AssignmentException e) {
            throw unsolvable(e.faults().get(0).message());
        }
        return problem;
    }

    static NewProblem unchecked(Function<String, List<String>> form, FluidCatalog fluids) {
        GuidedProblem guided = new GuidedProblem(form, fluids);
        String title = guided.title();
        String body = guided.body();
        return new NewProblem(
                NewProblem.idFor(title),
                title,
                (id, path) -> "id: " + id + "\ntitle: " + YamlText.quoted(title) + "\nreference: " + path + "\n" + body,
                guided.script());
    }

    private String title() {
        String typed = Inputs.optionalLine("title", "The title", field("title"));
        return typed.isEmpty() ? quantities.get(0).label() + " of " + fluid.id() : typed;
    }

    private String body() {
        List<String> lines = new ArrayList<>(List.of("given:", "  fluid: " + YamlText.quoted(fluid.id())));
        situation.givens().forEach(given -> lines.add("  " + given.name() + ": " + values(given)));
        lines.add("statement: |");
        lines.add("  " + situation.statement());
        lines.add("  Use the " + equation.title + " equation with");
        lines.add("  " + constants() + ".");
        lines.add("hint: " + situation.hint());
        lines.add("tasks:");
        quantities.forEach(quantity -> lines.add("  - " + quantity.task(tolerance(quantity))));
        return String.join("\n", lines) + "\n";
    }

    private String constants() {
        List<String> shown = new ArrayList<>(List.of("$T_c$ = {{Tc}} K", "$P_c$ = {{Pc}} bar"));
        if (equation.usesOmega) {
            shown.add("$\\omega$ = {{omega}}");
        }
        if (needsMolarMass()) {
            shown.add("$M$ = {{M}} g/mol");
        }
        return String.join(", ", shown.subList(0, shown.size() - 1)) + " and " + shown.get(shown.size() - 1);
    }

    private String script() {
        return """
                %% Each given is a variable here. Each task is answered by the variable of its name.
                m = cubic(fluid, '%s');
                Tc = m.Tc; Pc = m.Pc;%s%s

                %s
                %s
                """.formatted(
                        equation.code,
                        equation.usesOmega ? " omega = m.omega;" : "",
                        needsMolarMass() ? " M = m.M;" : "",
                        situation.solving(),
                        quantities.stream().map(Quantity::assignment).collect(Collectors.joining("\n")));
    }

    private boolean needsMolarMass() {
        return quantities.stream().anyMatch(Quantity::needsMolarMass);
    }

    private String tolerance(Quantity quantity) {
        String name = "tolerance" + quantity.name();
        String typed = Inputs.optionalLine(name, "The tolerance", field(name));
        String tolerance = typed.isEmpty() ? quantity.usualTolerance() : typed.replaceFirst("^(\\d+),(\\d)", "$1.$2");
        try {
            Tolerance.parse(List.of(tolerance), quantity.unit());
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(name, quantity.label() + ": " + e.getMessage());
        }
        return tolerance;
    }

    /** The range that was typed, or one value if only that was typed, or else the usual range in round numbers. */
    private String values(Situation.Given given) {
        String name = given.name();
        Double low = Inputs.number("from" + name, "The lowest " + name, field("from" + name));
        Double high = Inputs.number("to" + name, "The highest " + name, field("to" + name));
        if (low == null && high == null) {
            BigDecimal from = BigDecimal.valueOf(given.low() * given.scale(fluid));
            BigDecimal to = BigDecimal.valueOf(given.high() * given.scale(fluid));
            BigDecimal step = step(from, to);
            return range(from.setScale(step.scale(), RoundingMode.CEILING), to, step);
        }
        if (low == null || (high != null && high < low)) {
            throw Refusal.invalid("from" + name, "Give a lowest " + name + " that is not above the highest.");
        }
        BigDecimal from = BigDecimal.valueOf(low);
        BigDecimal to = BigDecimal.valueOf(requireNonNullElse(high, low));
        return from.compareTo(to) == 0 ? plain(from) : range(from, to, step(from, to));
    }

    /** A power of ten. */
    private static BigDecimal step(BigDecimal from, BigDecimal to) {
        return BigDecimal.ONE.scaleByPowerOfTen(
                (int) Math.floor(Math.log10(to.subtract(from).doubleValue() / FEWEST_STEPS)));
    }

    private static String range(BigDecimal from, BigDecimal limit, BigDecimal step) {
        BigDecimal to = limit.subtract(limit.subtract(from).remainder(step));
        return "{from: " + plain(from) + ", to: " + plain(to) + ", step: " + plain(step) + "}";
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private String field(String name) {
        return form.apply(name).stream().findFirst().orElse("");
    }

    private static Refusal unsolvable(String cause) {
        return Refusal.invalid("These choices give a problem that cannot be solved. " + cause);
    }
}
