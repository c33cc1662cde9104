package org.thermograder.database;

import io.quarkus.logging.Log;
import java.net.SocketTimeoutException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks the database how it is, on a connection of its own that no lock or long statement can hold up. For one thread. */
final class Probe implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(4);

    /**
     * An update may fit in a page that is there already, and so succeed on a full disk. This needs a temporary file of
     * about 300 kB, and leaves nothing behind.
     */
    private static final String USE_THE_DISK =
            "select set_config('work_mem', '64kB', true); select count(*) from generate_series(1, 20000)";

    private static final String TEMP_FILE_LIMIT = "53400";

    private final DatabaseAddress address;
    private @Nullable Connection connection;

    Probe(DatabaseAddress address) {
        this.address = address;
    }

    boolean isReadOnly() throws SQLException {
        boolean readOnly =
                ask("select current_setting('transaction_read_only')").equals("on");
        if (readOnly) {
            close(); // only a new session would see the setting lifted, or reach a new primary
        }
        return readOnly;
    }

    /** Throws if the disk is full. */
    void useTheDisk() throws SQLException {
        try {
            ask(USE_THE_DISK);
        } catch (SQLException e) {
            if (!TEMP_FILE_LIMIT.equals(e.getSQLState())) {
                throw e;
            }
        }
    }

    static boolean timedOut(SQLException fault) {
        return Stream.<Throwable>iterate(fault, cause -> cause != null, Throwable::getCause)
                .anyMatch(SocketTimeoutException.class::isInstance);
    }

    private String ask(String query) throws SQLException {
        Connection open = connection;
        if (open == null) {
            open = address.connect(PATIENCE);
            connection = open;
            return firstValue(open, query);
        }
        try {
            return firstValue(open, query);
        } catch (SQLException e) {
            if (!open.isClosed()) {
                throw e;
            }
            connection = null;
            if (timedOut(e)) {
                throw e;
            }
            return ask(query); // the database may only have been restarted
        }
    }

    private static String firstValue(Connection open, String query) throws SQLException {
        try (Statement statement = open.createStatement()) {
            statement.execute(query);
            try (ResultSet result = statement.getResultSet()) {
                result.next();
                return result.getString(1);
            }
        }
    }

    @Override
    public void close() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            Log.warnf("A connection to the database did not close: %s", e.getMessage());
        }
        connection = null;
    }
}
