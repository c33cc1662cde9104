package org.thermograder.database;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.config.Config;
import org.postgresql.PGConnection;

/** Where a PostgreSQL database is, and how to sign in to it. */
public record DatabaseAddress(String jdbcUrl, String user, String password) {
    private static final Duration TO_CONNECT = Duration.ofSeconds(10);

    /** The Quarkus settings that point the service at this database. */
    public Map<String, String> asQuarkusSettings() {
        return Map.of(
                "quarkus.datasource.jdbc.url", jdbcUrl,
                "quarkus.datasource.username", user,
                "quarkus.datasource.password", password);
    }

    static DatabaseAddress inQuarkusSettings(Config config) {
        UnaryOperator<String> setting = name -> config.getOptionalValue("quarkus.datasource." + name, String.class)
                .orElse("");
        return new DatabaseAddress(setting.apply("jdbc.url"), setting.apply("username"), setting.apply("password"));
    }

    /** A connection whose statements may take as long as they need. */
    public Connection connect() throws SQLException {
        Connection connection = connect(TO_CONNECT);
        connection.setNetworkTimeout(Runnable::run, 0);
        return connection;
    }

    /** A connection that fails when the database says nothing for this long. */
    public Connection connect(Duration patience) throws SQLException {
        String seconds = String.valueOf(patience.toSeconds());
        Properties properties = new Properties();
        properties.putAll(
                Map.of("user", user, "password", password, "connectTimeout", seconds, "socketTimeout", seconds));
        return DriverManager.getConnection(jdbcUrl, properties);
    }

    /**
     * This address, made fit for a pooler such as PgBouncer if it leads to one. A pooler may run each transaction in
     * another session, which lacks the statements that the driver has prepared by name.
     */
    public DatabaseAddress allowingForAPooler() throws SQLException {
        if (jdbcUrl.contains("prepareThreshold=")) {
            return this;
        }
        DatabaseAddress unprepared = new DatabaseAddress(
                jdbcUrl + (jdbcUrl.contains("?") ? "&" : "?") + "prepareThreshold=0", user, password);
        try (Connection connection = unprepared.connect(TO_CONNECT)) {
            // A pooler greets its clients with a process id of its own making.
            String greeted =
                    String.valueOf(connection.unwrap(PGConnection.class).getBackendPID());
            return Schema.texts(connection, "select pg_backend_pid()").contains(greeted) ? this : unprepared;
        }
    }

    /** Leaves out the password, which the URL's query may hold too. */
    @Override
    public String toString() {
        return jdbcUrl.replaceFirst("\\?.*", "");
    }
}
