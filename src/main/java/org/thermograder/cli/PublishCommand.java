package org.thermograder.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Fault;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.assignment.format.AssignmentReader;
import org.thermograder.fluids.FluidChange;
import org.thermograder.fluids.FluidDefinition;
import org.thermograder.fluids.FluidFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sends a folder of assignments to a course on a server. */
@Command(
        name = "publish",
        description = "Publishes a folder of assignments to a course on a server.",
        footer = {
            "",
            "It signs in with THERMOGRADER_TOKEN, or else with THERMOGRADER_EMAIL and THERMOGRADER_PASSWORD, and asks for what is not set."
        })
final class PublishCommand implements Callable<Integer> {
    private record Local(Path yaml, String id, AssignmentFiles files, List<FluidDefinition> fluids) {}

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FOLDER",
            description = "A folder of .yaml files, a folder that holds assignments/, or one .yaml file.")
    private Path folder;

    @Option(
            names = "--server",
            required = true,
            paramLabel = "URL",
            description = "Such as https://grader.example.edu.")
    private URI server;

    @Option(
            names = "--course",
            required = true,
            paramLabel = "NUMBER",
            description = "The number after /courses/ in the course's address.")
    private long course;

    @Option(
            names = "--replace",
            description = "Also replaces versions that were published from the editor in the browser.")
    private boolean replace;

    private final Map<String, String> environment;

    PublishCommand() {
        this(System.getenv());
    }

    PublishCommand(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        String address = address();
        List<Local> assignments = load();
        String given = environment.getOrDefault("THERMOGRADER_TOKEN", "").strip();
        ApiClient api = new ApiClient(address, given.isEmpty() ? signIn(address) : given);
        try {
            boolean sound = true;
            for (Local assignment : assignments) {
                sound &= publish(api, assignment);
            }
            return sound ? 0 : 1;
        } finally {
            if (given.isEmpty()) {
                api.send("DELETE", "/tokens/current", null);
            }
        }
    }

    private String address() {
        boolean web = "https".equalsIgnoreCase(server.getScheme()) || "http".equalsIgnoreCase(server.getScheme());
        boolean bare = server.getUserInfo() == null && server.getQuery() == null && server.getFragment() == null;
        if (!web || !bare || server.getHost() == null || server.getPort() > 65_535) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--server needs an address such as https://grader.example.edu, with no password in it.");
        }
        return server.toString().replaceFirst("/+$", "");
    }

    /** Reads everything first, so that nothing is sent from a folder with a file that cannot be read. */
    private List<Local> load() {
        Map<String, Local> byId = new LinkedHashMap<>();
        for (Path yaml : yamlFiles()) {
            try {
                AssignmentFiles files = AssignmentFiles.load(yaml);
                AssignmentFiles.Fluids fluids = files.fluids();
                Local local = new Local(
                        yaml, AssignmentReader.id(files), files, fluids == null ? List.of() : FluidFile.read(fluids));
                Local other = byId.put(local.id(), local);
                if (other != null) {
                    throw new CommandFailure(yaml + ": The id '" + local.id() + "' is also that of " + other.yaml()
                            + ". Nothing was published.");
                }
            } catch (AssignmentException e) {
                throw new CommandFailure(e.getMessage() + "\nNothing was published.");
            }
        }
        List<Local> assignments = List.copyOf(byId.values());
        if (Files.isDirectory(folder)) {
            refuseStrayFluids(assignments);
        }
        return assignments;
    }

    private void refuseStrayFluids(List<Local> assignments) {
        List<String> taken = assignments.stream()
                .flatMap(local -> Stream.ofNullable(local.files().fluids()))
                .map(AssignmentFiles.Fluids::name)
                .toList();
        for (Path file : filesNamed(AssignmentFiles::isFluidsName)) {
            if (!taken.contains(file.toString())) {
                throw new CommandFailure(AssignmentFiles.strayFluids(file.toString()) + "\nNothing was published.");
            }
        }
    }

    private List<Path> yamlFiles() {
        if (!Files.exists(folder)) {
            throw new CommandFailure(folder + ": There is no such folder.");
        }
        if (!Files.isDirectory(folder)) {
            return List.of(folder);
        }
        List<Path> found = filesNamed(name -> name.matches("(?i).*\\.ya?ml"));
        if (found.isEmpty()) {
            throw new CommandFailure(home() + ": This folder holds no .yaml file.");
        }
        return found;
    }

    private Path home() {
        return Files.isDirectory(folder.resolve("assignments")) ? folder.resolve("assignments") : folder;
    }

    /** Without hidden files. */
    private List<Path> filesNamed(Predicate<String> wanted) {
        try (Stream<Path> files = Files.list(home())) {
            return files.filter(file -> wanted.and(name -> !name.startsWith("."))
                            .test(file.getFileName().toString()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new CommandFailure("The folder cannot be read", e);
        }
    }

    private String signIn(String address) {
        String email = setOrAsked("THERMOGRADER_EMAIL", console -> console.readLine("Email: "));
        String password = setOrAsked("THERMOGRADER_PASSWORD", console -> {
            char[] typed = console.readPassword("Password: ");
            return typed == null ? null : new String(typed);
        });
        ApiClient.Reply reply =
                new ApiClient(address, "").send("POST", "/tokens", Map.of("email", email, "password", password));
        if (!reply.isGood()) {
            throw new CommandFailure(reply.detail());
        }
        return reply.body().path("token").asText();
    }

    @SuppressWarnings("SystemConsoleNull") // on Java 17 it is null without a terminal
    private String setOrAsked(String variable, Function<Console, @Nullable String> ask) {
        String value = environment.get(variable);
        Console console = System.console();
        if (value == null && console != null) {
            value = ask.apply(console);
        }
        if (value == null) {
            throw new ParameterException(
                    spec.commandLine(), "Set THERMOGRADER_TOKEN, or THERMOGRADER_EMAIL and THERMOGRADER_PASSWORD.");
        }
        return value;
    }

    private boolean publish(ApiClient api, Local local) {
        String path = "/courses/" + course + "/assignments/" + local.id();
        ApiClient.Reply newest = api.send("GET", path + "/files", null);
        if (!newest.isGood() && newest.status() != 404) {
            throw new CommandFailure(newest.detail());
        }
        int before = newest.body().path("version").asInt();
        if (newest.body().path("fromEditor").asBoolean()
                && !replace
                && !(hasSameText(local.files(), newest.body()) && hasSameFluids(local, newest.body()))) {
            spec.commandLine()
                    .getErr()
                    .println(local.yaml() + ": not published. "
                            + newest.body().path("publishedBy").asText()
                            + " published version " + before
                            + " from the editor, and this file differs. Export that version and take in its changes,"
                            + " then use --replace.");
            return false;
        }
        Map<String, Object> body = new HashMap<>(
                Map.of("yaml", local.files().yaml(), "references", local.files().references(), "baseVersion", before));
        AssignmentFiles.Fluids fluids = local.files().fluids();
        if (fluids != null) {
            body.put("fluids", fluids.text());
        }
        ApiClient.Reply reply = api.send("PUT", path, body);
        if (reply.body().has("faults")) {
            reply.body()
                    .get("faults")
                    .forEach(fault -> spec.commandLine().getErr().println(located(local, fault, "error")));
            spec.commandLine().getErr().println(local.yaml() + ": not published.");
            return false;
        }
        if (!reply.isGood()) {
            throw new CommandFailure(local.yaml() + ": " + reply.detail());
        }
        PrintWriter out = spec.commandLine().getOut();
        reply.body()
                .path("warnings")
                .forEach(warning -> out.println(located(
                        local, warning, "warning [" + warning.path("code").asText() + "]")));
        int version = reply.body().path("version").asInt();
        out.println(local.yaml() + ": " + (version == before ? "unchanged, at version " : "published as version ")
                + version + " of '" + local.id() + "'.");
        return true;
    }

    private static boolean hasSameFluids(Local local, JsonNode published) {
        if (local.files().fluids() == null) {
            return !published.path("carriesFluids").asBoolean();
        }
        try {
            AssignmentFiles.Fluids theirs = new AssignmentFiles.Fluids(
                    "the server's fluids", published.path("fluids").asText());
            return FluidChange.between(FluidFile.read(theirs), local.fluids()).stream()
                    .noneMatch(FluidChange::canChangeAnswers);
        } catch (AssignmentException e) {
            throw new CommandFailure(e.faults().get(0).toString());
        }
    }

    private static boolean hasSameText(AssignmentFiles files, JsonNode published) {
        return files.yaml().equals(published.path("yaml").asText())
                && files.references().entrySet().stream()
                        .allMatch(script -> script.getValue()
                                .equals(published
                                        .path("references")
                                        .path(script.getKey())
                                        .asText()));
    }

    /** The server has its own name for the YAML, and knows scripts only by their paths in it. */
    private static Fault located(Local local, JsonNode remark, String kind) {
        String file = remark.path("file").asText();
        return AssignmentFiles.onDisk(
                new Fault(
                        file.endsWith(".m") ? file : local.yaml().toString(),
                        remark.path("line").asInt(),
                        kind + ": " + remark.path("message").asText()),
                local.yaml());
    }
}
