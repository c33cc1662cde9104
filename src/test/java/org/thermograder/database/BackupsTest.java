package org.thermograder.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thermograder.courses.rules.Policy;
import org.thermograder.grading.Grade;
import org.thermograder.testing.SeededClass;

/** src/test/resources/releases holds a backup written by each release. */
class BackupsTest {
    private static final Path RELEASES = Path.of("src/test/resources/releases");

    @TempDir
    static Path folder;

    private static EmbeddedPostgres postgres;

    @BeforeAll
    static void start() throws IOException {
        postgres = EmbeddedPostgres.start(folder.resolve("postgres"));
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.close();
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> files = Files.list(RELEASES)) {
            return files.filter(file -> file.toString().endsWith(".zip"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aReleasesDataMigratesWhole(Path backup) throws Exception {
        DatabaseAddress database = emptyDatabase();

        Backups.restore(backup, database);

        try (ZipFile zip = new ZipFile(backup.toFile());
                Connection connection = database.connect()) {
            assertThat(Schema.versionOf(connection)).isEqualTo(Schema.newest());
            Backups.Manifest manifest = Json.read(
                    new String(zip.getInputStream(zip.getEntry("manifest.json")).readAllBytes(), UTF_8),
                    Backups.Manifest.class);
            assertThat(manifest.rows()).isPositive();
            for (Backups.Table table : manifest.tables()) {
                assertThat(Schema.texts(connection, "select count(*) from " + table.name()))
                        .as(table.name())
                        .containsExactly(String.valueOf(table.rows()));
            }
            for (String grade : Schema.texts(connection, "select result from grade where result is not null")) {
                assertThat(Json.read(grade, Grade.class).tasks())
                        .allSatisfy(task -> assertThat(task.verdict()).isNotNull());
            }
            for (String policy : Schema.texts(connection, "select policy from assignment")) {
                assertThat(Json.read(policy, Policy.class).feedback()).isNotNull();
            }
        }
    }

    @Test
    void releasedMigrationsAreNeverEdited() throws IOException {
        for (String line : Files.readAllLines(RELEASES.resolve("migrations.sha256"))) {
            Path migration = Path.of("src/main/resources/db/migration", line.substring(66));

            assertThat(Secrets.sha256(Files.readString(migration)))
                    .as(migration.toString())
                    .isEqualTo(line.substring(0, 64));
        }
    }

    @Test
    void everyRowAndSequenceComesBack() throws Exception {
        DatabaseAddress original = emptyDatabase();
        DatabaseAddress copy = emptyDatabase();
        Backups.restore(releases().get(0), original);
        SeededClass.query(
                original,
                "insert into account (email, name, role) values ('x@test.example', E'Tab\\t\\\\N \\\\. Ñ\\n😀', 'STUDENT') returning id");
        Path file = folder.resolve("whole.zip");

        Backups.write(original, file);
        Backups.restore(file, copy);

        assertThat(contents(copy))
                .isEqualTo(contents(original))
                .anySatisfy(row -> assertThat(row).contains("😀"));
        assertThatThrownBy(() -> Backups.restore(file, copy)).hasMessageContaining("not empty");
    }

    @Test
    void aDamagedBackupRestoresNothing() throws Exception {
        byte[] bytes = Files.readAllBytes(releases().get(0));
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
        bytes[bytes.length / 2] ^= 1;
        Path flipped = Files.write(folder.resolve("flipped.zip"), bytes);
        DatabaseAddress database = emptyDatabase();

        assertThatThrownBy(() -> Backups.restore(cut, database)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> Backups.restore(flipped, database))
                .isInstanceOfAny(IOException.class, SQLException.class);

        assertThat(SeededClass.query(database, "select count(*) from account")).containsExactly("0");
        assertThat(Backups.restore(releases().get(0), database)).isPositive();
    }

    @Test
    void theEmbeddedDatabaseIsDurableGuardedAndLocal() throws SQLException {
        DatabaseAddress address = postgres.address();

        assertThat(SeededClass.query(address, """
                select setting from pg_settings
                where name in ('fsync', 'full_page_writes', 'listen_addresses', 'synchronous_commit') order by name""")).containsExactly("on", "on", "127.0.0.1", "on");
        assertThatThrownBy(new DatabaseAddress(address.jdbcUrl(), address.user(), "guess")::connect)
                .hasMessageContaining("password");
    }

    /** Asks the catalogue rather than {@link Schema}, so that a table which a backup forgets is noticed. */
    private static List<String> contents(DatabaseAddress database) throws SQLException {
        List<String> rows = new ArrayList<>(SeededClass.query(
                database, "select sequencename || coalesce(last_value, 0) from pg_sequences order by 1"));
        for (String table : SeededClass.query(
                database,
                "select tablename from pg_tables where schemaname = 'public' and tablename !~ 'flyway' order by 1")) {
            rows.addAll(
                    SeededClass.query(database, "select '" + table + "' || t::text from " + table + " t order by 1"));
        }
        return rows;
    }

    private static DatabaseAddress emptyDatabase() throws SQLException {
        DatabaseAddress server = postgres.address();
        String name = "test_" + Secrets.readable(8).toLowerCase(Locale.ROOT);
        try (Connection connection = server.connect();
                var statement = connection.createStatement()) {
            statement.execute("create database " + name);
        }
        return new DatabaseAddress(server.jdbcUrl().replaceFirst("postgres$", name), server.user(), server.password());
    }
}
