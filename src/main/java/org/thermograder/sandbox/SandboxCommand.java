package org.thermograder.sandbox;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The command that starts an interpreter with no network, no environment, none of the host's files but libraries, and not as root. */
final class SandboxCommand {
    private static final String NOBODY = "65534";
    private static final long MEGABYTE = 1 << 20;

    private SandboxCommand() {}

    /**
     * Builds the command.
     *
     * @param program the name or path of the interpreter
     * @throws SandboxException if a program is missing
     */
    static List<String> of(Language.Interpreter interpreter, String program, RunLimits limits) {
        Path executable = find(program, interpreter.product());
        Path prlimit = find("prlimit", "util-linux");
        List<String> command = new ArrayList<>();
        if (isRoot()) {
            // The kernel does not hold root to a limit on processes.
            command.add(find("setpriv", "util-linux").toString());
            add(command, "--reuid " + NOBODY + " --regid " + NOBODY + " --clear-groups");
        }
        command.add(find("bwrap", "bubblewrap").toString());
        add(
                command,
                "--unshare-all --unshare-user --disable-userns --die-with-parent --new-session --cap-drop ALL --hostname sandbox");
        for (Path path : readable(executable, interpreter.folders(), prlimit)) {
            command.addAll(List.of("--ro-bind-try", path.toString(), path.toString()));
        }
        add(
                command,
                "--dev /dev --remount-ro /dev --size " + 2 * RunLimits.FILE_MEGABYTES * MEGABYTE + " --tmpfs /tmp");
        add(
                command,
                "--dir /tmp/harness --dir /tmp/traps --dir /tmp/program --dir /tmp/work --chdir /tmp/work --remount-ro /");
        add(
                command,
                "--clearenv --setenv HOME /tmp/work --setenv LANG C.UTF-8 --setenv OMP_NUM_THREADS 1 --setenv OPENBLAS_NUM_THREADS 1");
        command.add(prlimit.toString());
        // The host times the program itself. This limit, which counts the interpreter's start too, holds if the host is
        // stalled.
        add(
                command,
                "--cpu=" + (limits.cpuSeconds() + 5) + " --as=" + limits.memoryMegabytes() * MEGABYTE + " --core=0");
        add(
                command,
                "--nproc=" + RunLimits.PROCESSES + " --nofile=" + RunLimits.OPEN_FILES + " --fsize="
                        + RunLimits.FILE_MEGABYTES * MEGABYTE);
        command.add(executable.toString());
        command.addAll(interpreter.arguments());
        return List.copyOf(command);
    }

    /** Not all of /usr, where a site may keep its own files. With no shell, there is no other program to start either. */
    private static Set<Path> readable(Path executable, List<String> folders, Path prlimit) {
        Set<Path> paths = new LinkedHashSet<>();
        Stream.of("/usr/lib", "/usr/lib64", "/lib", "/lib64", "/etc/alternatives", "/etc/ld.so.cache")
                .map(Path::of)
                .forEach(paths::add);
        Stream.concat(Stream.of("../lib", "../lib64"), folders.stream())
                .map(folder -> executable.resolveSibling(folder).normalize())
                .forEach(paths::add);
        paths.addAll(List.of(executable, prlimit));
        return paths;
    }

    private static void add(List<String> command, String words) {
        command.addAll(List.of(words.split(" ", -1)));
    }

    private static boolean isRoot() {
        try {
            return Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0);
        } catch (IOException | UnsupportedOperationException e) {
            throw new SandboxException("The sandbox needs Linux.", e);
        }
    }

    private static Path find(String program, String product) {
        Path found = Arrays.stream(
                        requireNonNullElse(System.getenv("PATH"), "/usr/bin").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder).resolve(program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new SandboxException(program + " (" + product + ") was not found."));
        try {
            return found.toRealPath();
        } catch (IOException e) {
            throw new SandboxException(found + " cannot be read.", e);
        }
    }
}
