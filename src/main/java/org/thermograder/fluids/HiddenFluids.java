package org.thermograder.fluids;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thermograder.thermo.fluids.Fluid;
import org.thermograder.thermo.fluids.FluidCatalog;

/** The ways in which an own fluid hides a built-in one. */
public final class HiddenFluids {
    private HiddenFluids() {}

    public static Optional<Fluid> replacedBy(FluidDefinition own) {
        return own.namesakeIn(FluidCatalog.bundled());
    }

    /** A sentence for each name that no longer gives scripts the built-in fluid. */
    public static List<String> warnings(FluidDefinition own) {
        Optional<Fluid> replaced = replacedBy(own);
        Optional<String> sharedFormula = FluidCatalog.bundled()
                .find(own.formula())
                .filter(other -> FluidCatalog.key(other.formula()).equals(FluidCatalog.key(own.formula())))
                .filter(other -> !replaced.map(Fluid::id).orElse("").equals(other.id()))
                .map(other -> "It has the formula of the built-in " + other.name() + ", so scripts can no longer name"
                        + " either fluid by '" + other.formula() + "'.");
        return Stream.concat(
                        replaced
                                .map(fluid -> "It replaces the built-in " + fluid.name() + " wherever a script names "
                                        + names(fluid) + ".")
                                .stream(),
                        sharedFormula.stream())
                .toList();
    }

    /** Such as "'water', 'steam' or 'H2O'". */
    public static String names(Fluid builtIn) {
        Map<String, String> byKey = new LinkedHashMap<>();
        Stream.of(List.of(builtIn.id()), builtIn.aliases(), List.of(builtIn.formula()))
                .flatMap(List::stream)
                .filter(name -> FluidCatalog.bundled().find(name).isPresent())
                .forEach(name -> byKey.putIfAbsent(FluidCatalog.key(name), "'" + name + "'"));
        return String.join(", ", byKey.values()).replaceFirst(", ('[^']*')$", " or $1");
    }
}
