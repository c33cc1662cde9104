package org.thermograder.database;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.util.Optional;
import java.util.stream.Stream;

/** Why the database cannot serve anyone, as against a fault of one statement. */
public enum Trouble {
    AWAY("The database is not answering."),
    DISK_FULL("The database's disk is full."),
    READ_ONLY("The database is read-only.");

    private final String sentence;

    Trouble(String sentence) {
        this.sentence = sentence;
    }

    public String sentence() {
        return sentence;
    }

    /** The states are those of PostgreSQL's manual, "Error Codes". The pool's own time-out has none. */
    public static Optional<Trouble> of(SQLException fault) {
        String state = requireNonNullElse(fault.getSQLState(), "08");
        return switch (state) {
            case "53100" -> Optional.of(DISK_FULL);
            case "25006" -> Optional.of(READ_ONLY);
            default ->
                Stream.of("08", "28", "3D", "53", "55000", "57", "58").anyMatch(state::startsWith)
                        ? Optional.of(AWAY)
                        : Optional.empty();
        };
    }
}
