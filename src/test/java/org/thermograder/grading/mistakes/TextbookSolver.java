package org.thermograder.grading.mistakes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.thermograder.assignment.functions.Assumptions;
import org.thermograder.assignment.functions.ThermoFunctions;
import org.thermograder.grading.TextbookSearch;
import org.thermograder.script.library.Call;
import org.thermograder.script.library.ScriptFunction;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.fluids.FluidCatalog;

/** The solver's main script functions, written again on {@link TextbookModel}. Any other that computes is refused. */
public final class TextbookSolver {
    static final List<String> EQUATIONS = List.of("vdW", "RK", "SRK", "PR");

    private static final Set<String> KEPT = Set.of(
            "substance",
            "cubic",
            "reference",
            "heat_capacity",
            "antoine",
            "antoine_tsat",
            "shortcut",
            "shortcut_tsat",
            "saturation_data");

    private final String plant;

    private TextbookSolver(String plant) {
        this.plant = plant;
    }

    public static Map<String, ScriptFunction> functions(String plant) {
        TextbookSolver solver = new TextbookSolver(plant);
        Map<String, ScriptFunction> functions =
                new HashMap<>(ThermoFunctions.of(FluidCatalog.bundled(), Assumptions.CORRECT));
        functions.replaceAll((name, real) -> KEPT.contains(name) ? real : TextbookSolver::refuse);
        functions.put("psat", call -> call.matrix(1).map(solver.model(call)::psat));
        functions.put("tsat", call -> call.matrix(1).map(solver.model(call)::tsat));
        functions.put("state", solver::state);
        functions.put("saturation", solver::saturation);
        functions.put("fugacity_test", solver::fugacityTest);
        functions.put("bracket", solver::bracket);
        ScriptFunction cubic = functions.get("cubic");
        functions.put("cubic", call -> {
            Value equation = EQUATIONS.contains(plant) ? Value.of(plant) : call.value(1);
            return call.count() > 2 ? refuse(call) : cubic.call(call.withArguments(List.of(call.value(0), equation)));
        });
        if (plant.equals("log-base")) {
            functions.put("log", call -> call.matrix(0).map(x -> Math.log(x) / Math.log(10)));
        }
        return functions;
    }

    private static Value refuse(Call call) {
        throw call.error("is not in the textbook.");
    }

    private TextbookModel model(Call call) {
        return new TextbookModel(call.value(0), plant);
    }

    /** A struct of vectors, from one map for each element. */
    private static Map<String, Value> columns(List<Map<String, Double>> rows) {
        Map<String, Value> fields = new HashMap<>();
        for (String name : rows.get(0).keySet()) {
            fields.put(
                    name,
                    Value.row(rows.stream().mapToDouble(row -> row.get(name)).toArray()));
        }
        return fields;
    }

    private Value state(Call call) {
        if (call.count() != 5) {
            return refuse(call);
        }
        TextbookModel model = model(call);
        double[] first = call.vector(2);
        double[] second = call.vector(4);
        List<Map<String, Double>> states = new ArrayList<>();
        for (int i = 0; i < Math.max(first.length, second.length); i++) {
            Map<String, Double> given =
                    Map.of(call.text(1), first[i % first.length], call.text(3), second[i % second.length]);
            states.add(state(model, given).orElseThrow(() -> call.error("has no such pair in the textbook.")));
        }
        return new Value.Struct(columns(states));
    }

    private static Optional<Map<String, Double>> state(TextbookModel model, Map<String, Double> given) {
        Double t = given.get("T");
        Double p = given.get("P");
        if (given.containsKey("x") && (t != null || p != null)) {
            return Optional.of(
                    model.saturated(t == null ? model.tsat(p) : t, p == null ? model.psat(t) : p, given.get("x")));
        }
        return t != null && p != null ? Optional.of(model.stable(t, p)) : Optional.empty();
    }

    private Value saturation(Call call) {
        TextbookModel model = model(call);
        List<Map<String, Double>> rows = new ArrayList<>();
        for (double value : call.vector(2)) {
            Map<String, Double> liquid =
                    state(model, Map.of(call.text(1), value, "x", 0.0)).orElseThrow();
            Map<String, Double> vapor = model.saturated(liquid.get("T"), liquid.get("P"), 1);
            Map<String, Double> row = new HashMap<>(Map.of("T", liquid.get("T"), "P", liquid.get("P")));
            for (String name : List.of("v", "V", "h", "s", "u", "Z")) {
                row.put(name + "f", liquid.get(name));
                row.put(name + "g", vapor.get(name));
            }
            row.put("vfg", vapor.get("v") - liquid.get("v"));
            row.put("Hvap", vapor.get("HR") - liquid.get("HR"));
            double m = liquid.get("V") / liquid.get("v") / 1000;
            row.put("hfg", row.get("Hvap") / m);
            row.put("sfg", (vapor.get("SR") - liquid.get("SR")) / m);
            rows.add(row);
        }
        return new Value.Struct(columns(rows));
    }

    private int mostRows() {
        return plant.equals("not-converged") ? 2 : 200;
    }

    private Value fugacityTest(Call call) {
        TextbookModel model = model(call);
        double t = call.number(1);
        double p = call.isText(2) && call.text(2).equals("antoine")
                ? model.antoine(t)
                : call.isText(2) && call.text(2).equals("shortcut") ? model.shortcut(t) : call.number(2);
        List<Map<String, Double>> rows = new ArrayList<>();
        double error = Double.MAX_VALUE;
        while (error > call.number(3) && rows.size() < mostRows()) {
            double zl = model.cubic.z(t, p, true);
            double zv = model.cubic.z(t, p, false);
            if (zl == zv) {
                throw call.error("found only one root.");
            }
            double fl = model.cubic.fugacity(t, p, true);
            double fv = model.cubic.fugacity(t, p, false);
            error = Math.abs(1 - fl / fv);
            rows.add(Map.of("P", p, "fl", fl, "fv", fv, "Zl", zl, "Zv", zv, "error", error));
            p *= fl / fv;
        }
        Map<String, Value> fields = columns(rows);
        fields.put(
                "Psat",
                Value.of(
                        model.usesCorrelation()
                                ? model.psat(t)
                                : rows.get(rows.size() - 1).get("P")));
        fields.put("iterations", Value.of(rows.size()));
        return new Value.Struct(fields);
    }

    private Value bracket(Call call) {
        TextbookModel model = model(call);
        String other = call.text(2).equals("false-position") ? "bisection" : "false-position";
        String method = plant.equals("wrong-method") ? other : call.text(2);
        DoubleUnaryOperator f = t -> model.psat(t) - call.number(1);
        if (!(f.applyAsDouble(call.number(3)) * f.applyAsDouble(call.number(4)) < 0)) {
            throw call.error("has no zero in its bracket.");
        }
        List<Map<String, Double>> rows = new ArrayList<>();
        for (double[] row :
                TextbookSearch.rows(f, method, call.number(3), call.number(4), Math.min(60, mostRows()), 0)) {
            if (!rows.isEmpty() && Math.abs(row[0] - row[1]) <= call.number(5)) {
                break;
            }
            rows.add(Map.of("a", row[0], "b", row[1], "p", row[2], "fp", row[3]));
            if (Math.abs(row[3]) <= call.number(5)) {
                break;
            }
        }
        Map<String, Value> fields = columns(rows);
        fields.put("Tsat", Value.of(rows.get(rows.size() - 1).get("p")));
        fields.put("iterations", Value.of(rows.size()));
        return new Value.Struct(fields);
    }
}
