package org.thermograder.regrades;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.thermograder.attempts.work.Attempt;
import org.thermograder.database.Json;

/**
 * Attempts with new grades, which wait for the one transaction that stores them all. A class's may not fit in memory, so
 * they wait in a temporary file, which has no name once it is open and so outlives no crash.
 */
final class RegradedAttempts implements AutoCloseable {
    private static final int CHARACTERS_AT_ONCE = 1_000_000;

    private final FileChannel file;
    private final Writer lines;

    RegradedAttempts() {
        try {
            file = FileChannel.open(Files.createTempFile("regrade", null), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        lines = new OutputStreamWriter(Channels.newOutputStream(file), UTF_8);
    }

    void add(Attempt attempt) {
        try {
            lines.write(Json.write(attempt) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives them back in order, a few at a time. Nothing may be added afterwards. */
    void forEachBatch(Consumer<List<Attempt>> action) {
        try {
            lines.flush();
            BufferedReader reader = new BufferedReader(Channels.newReader(file.position(0), UTF_8));
            for (List<Attempt> batch = nextBatch(reader); !batch.isEmpty(); batch = nextBatch(reader)) {
                action.accept(batch);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Attempt> nextBatch(BufferedReader reader) throws IOException {
        List<Attempt> batch = new ArrayList<>();
        int characters = 0;
        while (characters < CHARACTERS_AT_ONCE) {
            String line = reader.readLine();
            if (line == null) {
                break;
            }
            batch.add(Json.read(line, Attempt.class));
            characters += line.length();
        }
        return batch;
    }
}
