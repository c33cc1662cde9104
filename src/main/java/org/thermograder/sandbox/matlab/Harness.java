package org.thermograder.sandbox.matlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thermograder.sandbox.Literals;
import org.thermograder.sandbox.Program;
import org.thermograder.script.values.Value;
import org.thermograder.units.Numbers;

/** The messages that are sent to Octave. The functions that they call are in the resource folder "octave". */
final class Harness {
    private static final List<String> FILES = List.of(
            "tg_reply",
            "tg_error",
            "tg_load",
            "tg_call",
            "tg_script",
            "tg_inputs",
            "tg_value",
            "tg_trap",
            "tg_plot",
            "tg_join",
            "tg_equal",
            "tg_round",
            "contains",
            "string",
            "optimoptions");

    /** Drawing is recorded as numbers, which is quick, and lets no picture made by a program reach a browser. */
    private static final List<String> GRAPHICS = List.of(
            "figure",
            "subplot",
            "nexttile",
            "hold",
            "clf",
            "plot",
            "semilogx",
            "semilogy",
            "loglog",
            "scatter",
            "line",
            "fplot",
            "xlabel",
            "ylabel",
            "title",
            "legend",
            "set",
            "gca",
            "gcf",
            "close",
            "axes",
            "axis",
            "xlim",
            "ylim",
            "xticks",
            "yticks",
            "grid",
            "box",
            "text",
            "xline",
            "yline",
            "drawnow",
            "sgtitle",
            "tiledlayout",
            "yyaxis",
            "annotation",
            "colorbar",
            "colormap",
            "view",
            "zlabel",
            "saveas",
            "print",
            "shg",
            "bar",
            "histogram",
            "area",
            "fill",
            "errorbar",
            "plot3",
            "surf",
            "mesh",
            "contour",
            "contourf");

    private static final String OWN_CALL = "tg_own";

    /** Sent to each sandbox before it has a program. */
    static final String INSTALL = install();

    private Harness() {}

    /** Hands over the program and has it parsed. No input has been sent yet, so any error may be shown. */
    static String load(Program program) {
        MatlabSource source = new MatlabSource(program.code());
        Map<String, String> files = program.function() == null
                ? Translation.ofScript(source, Translation.SCRIPT)
                : Translation.ofFunction(source, program.function());
        List<String> traps = CodeRules.traps(program.forbid());
        StringBuilder message = new StringBuilder();
        files.forEach((name, text) -> message.append(write("program", name, text)));
        traps.forEach(
                name -> message.append(write("traps", name, forwarder(name, "tg_trap('" + name + "')(varargin{:})"))));
        return message + "tg_load(" + texts(files.keySet()) + ", " + texts(traps) + ");";
    }

    static String runCase(Program program, int index) {
        String inputs =
                Literals.write(new Value.Cells(program.cases().get(index).values()), Numbers::exact);
        return program.function() == null
                ? "tg_script('%s', %s, %s, %s);"
                        .formatted(Translation.SCRIPT, texts(program.inputs()), inputs, texts(program.outputs()))
                : "tg_call('%s', %s, %d);"
                        .formatted(program.function(), inputs, program.outputs().size());
    }

    static String runOwnCall(Program program) {
        StringBuilder message = new StringBuilder();
        Translation.ofScript(new MatlabSource(program.ownCall()), OWN_CALL)
                .forEach((name, text) -> message.append(write("work", name, text)));
        return message + "rehash(); tg_script('" + OWN_CALL + "', {}, {}, {});";
    }

    private static String install() {
        StringBuilder message =
                new StringBuilder("warning('off', 'Octave:shadowed-function'); warning('off', 'backtrace');"
                        + " crash_dumps_octave_core(false); missing_function_hook('');");
        FILES.forEach(name -> message.append(write("harness", name, resource(name))));
        GRAPHICS.forEach(
                name -> message.append(write("harness", name, forwarder(name, "tg_plot('" + name + "', varargin)"))));
        message.append(write("harness", "clc", "function clc()\nend\n"));
        Explanations.UNAVAILABLE.forEach(name -> message.append(
                write("harness", name, forwarder(name, "error('thermograder:unavailable', '" + name + "')"))));
        return message + "addpath('/tmp/harness'); tg_reply(struct());";
    }

    private static String forwarder(String name, String call) {
        return "function varargout = " + name + "(varargin)\n  [varargout{1:nargout}] = " + call + ";\nend\n";
    }

    /** The text travels as hexadecimal, so nothing in it can be taken for part of the message. */
    private static String write(String folder, String name, String text) {
        return "tg_file = fopen('/tmp/%s/%s.m', 'w'); fwrite(tg_file, sscanf('%s', '%%2x')); fclose(tg_file);\n"
                .formatted(folder, name, HexFormat.of().formatHex(text.getBytes(UTF_8)));
    }

    private static String texts(Collection<String> names) {
        return names.stream().map(name -> "'" + name + "'").collect(Collectors.joining(", ", "{", "}"));
    }

    private static String resource(String name) {
        try (InputStream file = requireNonNull(Harness.class.getResourceAsStream("/octave/" + name + ".m"), name)) {
            return new String(file.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
