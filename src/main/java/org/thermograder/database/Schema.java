package org.thermograder.database;

import io.quarkus.runtime.util.ClassPathUtils;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.resource.LoadableResource;
import org.jspecify.annotations.Nullable;

/** The versions of the database's schema, for the commands that work on it while the service is not running. */
public final class Schema {
    static final String HISTORY = "flyway_schema_history";
    private static final String FOLDER = "db/migration";

    private Schema() {}

    /** The newest version that this program has. */
    public static int newest() {
        return migrations().stream()
                .mapToInt(migration -> Integer.parseInt(migration.getFilename().replaceFirst("V(\\d+)__.*", "$1")))
                .max()
                .orElseThrow();
    }

    /** 0 for a database that we have never used. */
    public static int versionOf(Connection connection) throws SQLException {
        if (texts(connection, "select to_regclass('" + HISTORY + "') where to_regclass('" + HISTORY + "') is not null")
                .isEmpty()) {
            return 0;
        }
        return Integer.parseInt(
                texts(connection, "select coalesce(max(version::integer), 0) from " + HISTORY + " where success")
                        .get(0));
    }

    /** An older program would misread, or damage, what a newer one has stored. */
    public static void requireKnown(int version, String what) throws IOException {
        if (version > newest()) {
            throw new IOException(what + " has schema version " + version + ", and this program knows only up to "
                    + newest() + ". Use the ThermoGrader release that wrote it, or a later one.");
        }
    }

    /** Refuses a database that needs migrating, if we could not do it. */
    public static void requireMigratable(Connection connection) throws SQLException, IOException {
        if (versionOf(connection) == newest()) {
            return;
        }
        if (texts(connection, "select current_setting('transaction_read_only')").contains("on")) {
            throw new IOException("It is read-only, so its tables cannot be made or brought up to date.");
        }
        List<String> grant = texts(connection, """
                select format('GRANT USAGE, CREATE ON SCHEMA %I TO %I;', coalesce(current_schema(), 'public'), current_user)
                where not coalesce(has_schema_privilege(current_schema(), 'create'), false)""");
        if (!grant.isEmpty()) {
            throw new IOException(
                    "THERMOGRADER_DB_USER may not create tables. As the database's owner, run this in it: "
                            + grant.get(0));
        }
    }

    public static void migrate(DatabaseAddress database, int version) {
        List<LoadableResource> migrations = migrations();
        // Quarkus replaces Flyway's own search for migrations with one that works only while the service runs.
        ResourceProvider provider = new ResourceProvider() {
            @Override
            public @Nullable LoadableResource getResource(String name) {
                return null;
            }

            @Override
            public Collection<LoadableResource> getResources(String prefix, String[] suffixes) {
                return migrations.stream()
                        .filter(migration -> migration.getFilename().startsWith(prefix))
                        .toList();
            }
        };
        Flyway.configure()
                .dataSource(database.jdbcUrl(), database.user(), database.password())
                .resourceProvider(provider)
                .javaMigrationClassProvider(List::of)
                .target(String.valueOf(version))
                .load()
                .migrate();
    }

    /** The tables that hold data worth keeping, each after those that it refers to. */
    static List<String> tables(Connection connection) throws SQLException {
        return texts(connection, """
                with recursive ours as (
                    select oid, relname from pg_class
                    where relnamespace = current_schema()::regnamespace and relkind = 'r' and relpersistence = 'p'
                      and relname <> 'flyway_schema_history'
                ), depths (oid, depth) as (
                    select oid, 0 from ours
                    union
                    select c.conrelid, d.depth + 1 from depths d
                    join pg_constraint c on c.confrelid = d.oid and c.contype = 'f' and c.conrelid <> c.confrelid
                    where d.depth < 50
                )
                select quote_ident(relname) from ours join depths using (oid) group by relname order by max(depth), relname""");
    }

    /** The first column of a query's rows. */
    static List<String> texts(Connection connection, String query, String... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setString(i + 1, parameters[i]);
            }
            try (ResultSet result = statement.executeQuery()) {
                List<String> texts = new ArrayList<>();
                while (result.next()) {
                    texts.add(result.getString(1));
                }
                return texts;
            }
        }
    }

    private static List<LoadableResource> migrations() {
        List<LoadableResource> migrations = new ArrayList<>();
        try {
            ClassPathUtils.consumeAsPaths(FOLDER, folder -> {
                try (Stream<Path> files = Files.list(folder)) {
                    for (Path file : files.toList()) {
                        migrations.add(new Migration(file.getFileName().toString(), Files.readString(file)));
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return migrations;
    }

    private static final class Migration extends LoadableResource {
        private final String name;
        private final String sql;

        Migration(String name, String sql) {
            this.name = name;
            this.sql = sql;
        }

        @Override
        public Reader read() {
            return new StringReader(sql);
        }

        @Override
        public String getAbsolutePath() {
            return FOLDER + "/" + name;
        }

        @Override
        public String getAbsolutePathOnDisk() {
            return getAbsolutePath();
        }

        @Override
        public String getFilename() {
            return name;
        }

        @Override
        public String getRelativePath() {
            return getAbsolutePath();
        }
    }
}
