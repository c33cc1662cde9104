package org.thermograder.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;

/**
 * One sandboxed interpreter, which serves one run. It is sent a message at a time, as eight digits of length and then
 * UTF-8, and answers each with one line, of {@link #MARK} and JSON, among whatever it prints. A program can forge that
 * line, but gains nothing that it could not return anyway, because the next case's inputs are sent only once this
 * case's output is closed.
 */
final class SandboxProcess implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String MARK = "@@thermograder-reply@@";
    private static final int MOST_BYTES = RunLimits.OUTPUT_MEGABYTES << 20;

    /**
     * What came back for a message. Nothing in it can be trusted.
     *
     * @param reply null if the process ended first
     */
    record Answer(@Nullable JsonNode reply, String output) {}

    private final Process process;
    private final InputStream printed;
    private List<ProcessHandle> inside = List.of();
    private int bytesRead;

    /** The sandbox dies with the thread that calls this, so that must be a lasting one. */
    SandboxProcess(List<String> command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(new File("/")).redirectErrorStream(true);
        builder.environment().clear();
        this.process = builder.start();
        this.printed = new BufferedInputStream(process.getInputStream());
    }

    /** Gives the interpreter its harness, and waits until it is ready for a program. */
    void prepare(Language language) {
        Answer answer = ask(language.install());
        if (answer.reply() == null) {
            close();
            throw new SandboxException(
                    "The sandbox does not start: " + answer.output().strip());
        }
        inside = process.descendants().toList();
    }

    Watchdog watch(RunLimits limits, ScheduledExecutorService timer) {
        return new Watchdog(process.toHandle(), inside, limits, timer);
    }

    Answer ask(String code) {
        byte[] message = code.getBytes(UTF_8);
        try {
            OutputStream input = process.getOutputStream();
            input.write(String.format(Locale.ROOT, "%08d", message.length).getBytes(UTF_8));
            input.write(message);
            input.flush();
        } catch (IOException ended) {
            return read(); // its last words say why
        }
        return read();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    boolean printedTooMuch() {
        return bytesRead > MOST_BYTES;
    }

    /** Waits for the end, which the watchdog brings if nothing else does. */
    int exitStatus() {
        return process.onExit().join().exitValue();
    }

    /** Ends the process, and lets a thread that is reading from it go on. */
    void kill() {
        process.toHandle().destroyForcibly();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    private Answer read() {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        for (byte[] line = readLine(); line.length > 0; line = readLine()) {
            String text = new String(line, UTF_8);
            if (text.startsWith(MARK) && text.endsWith("\n")) {
                return new Answer(parse(text.substring(MARK.length())), tidy(shown));
            }
            shown.write(line, 0, Math.min(line.length, RunLimits.SHOWN_BYTES + 1 - shown.size()));
        }
        return new Answer(null, tidy(shown));
    }

    /** With its line break; empty at the end. */
    private byte[] readLine() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            int next = 0;
            while (next != '\n' && !printedTooMuch() && (next = printed.read()) >= 0) {
                line.write(next);
                bytesRead++;
            }
        } catch (IOException closed) {
            return new byte[0];
        }
        return line.toByteArray();
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }

    private static String tidy(ByteArrayOutputStream shown) {
        String text = Replies.printable(shown.toString(UTF_8)).stripTrailing();
        return shown.size() > RunLimits.SHOWN_BYTES ? text + "\n[The rest of the output is not shown.]" : text;
    }
}
