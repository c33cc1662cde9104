package org.thermograder.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Fault;
import org.thermograder.assignment.ValuePrinter;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.assignment.functions.Assumptions;
import org.thermograder.assignment.functions.ThermoFunctions;
import org.thermograder.fluids.FluidDefinition;
import org.thermograder.fluids.FluidFile;
import org.thermograder.script.Script;
import org.thermograder.script.run.Run;
import org.thermograder.script.values.ScriptException;
import org.thermograder.script.values.ScriptWarning;
import org.thermograder.script.values.Value;
import org.thermograder.thermo.fluids.FluidCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a script and prints its variables. */
@Command(name = "eval", description = "Runs a script and prints its variables.")
final class EvalCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE.m", description = "The script.")
    private Path file;

    @Option(names = "--json", description = "Prints one JSON object, with numbers at full precision.")
    private boolean json;

    @Option(names = "--fluids", paramLabel = "FILE.fluids.json", description = "Own fluids that the script can name.")
    private @Nullable Path fluids;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try {
            Run run = Script.parse(AssignmentFiles.readText(file))
                    .run(Map.of(), ThermoFunctions.of(catalog(), Assumptions.CORRECT), Map.of());
            for (ScriptWarning warning : run.warnings()) {
                err.println(new Fault(file.toString(), warning.line(), "warning: " + warning.message()));
            }
            if (json) {
                out.println(JsonOutput.of(ValuePrinter.plain(new Value.Struct(run.variables()))));
            } else {
                run.variables().forEach((name, value) -> ValuePrinter.print(name, value, out));
            }
            return 0;
        } catch (AssignmentException e) {
            err.println(e.getMessage());
        } catch (ScriptException e) {
            err.println(new Fault(file.toString(), e.line(), e.getMessage()));
        }
        return 1;
    }

    private FluidCatalog catalog() throws AssignmentException {
        return fluids == null
                ? FluidCatalog.bundled()
                : FluidDefinition.catalog(FluidFile.read(
                        new AssignmentFiles.Fluids(fluids.toString(), AssignmentFiles.readText(fluids))));
    }
}
