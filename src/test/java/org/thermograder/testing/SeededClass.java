package org.thermograder.testing;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.database.DatabaseAddress;

/** A course on a packaged server with the format tour and many students, who are put straight into its database. */
public final class SeededClass {
    private DatabaseAddress database;
    private final String administrator;
    private final long course;
    private final int size;

    public SeededClass(PackagedServer server, DatabaseAddress database, int size)
            throws SQLException, AssignmentException {
        this.database = database;
        this.size = size;
        administrator = server.token(PackagedServer.ADMINISTRATOR, User.PASSWORD);
        course = server.api(administrator)
                .body(Map.of("title", "Large class"))
                .post("/courses")
                .jsonPath()
                .getLong("id");
        server.api(administrator)
                .body(Map.of("yaml", tour().yaml(), "references", tour().references()))
                .put(assignment())
                .then()
                .statusCode(201);
        // Everyone gets the administrator's password hash, since making thousands of hashes would take minutes.
        execute("""
                with made as (
                    insert into account (email, name, role, password_hash)
                    select 'student' || n || '@test.example', 'Test Student ' || n, 'STUDENT', password_hash
                    from account, generate_series(0, %d - 1) n where role = 'ADMINISTRATOR' returning id, email
                ), enrolled as (
                    insert into enrolment (course_id, account_id, role) select %d, id, 'STUDENT' from made
                )
                insert into token (hash, account_id, kind, created_at, expires_at)
                select encode(sha256(('token-of-' || email)::bytea), 'hex'), id, 'API', now(), now() + interval '1 day' from made
                """.formatted(size, course));
    }

    public static AssignmentFiles tour() throws AssignmentException {
        return AssignmentFiles.load(Path.of("src/test/resources/examples/assignments/format-tour.yaml"));
    }

    /** The embedded database gets a new port at each start. */
    public void reconnect(DatabaseAddress moved) {
        database = moved;
    }

    public int size() {
        return size;
    }

    public DatabaseAddress database() {
        return database;
    }

    public String administratorToken() {
        return administrator;
    }

    public String email(int student) {
        return "student" + student + "@test.example";
    }

    public String token(int student) {
        return "token-of-" + email(student);
    }

    public String course() {
        return "/courses/" + course;
    }

    public String assignment() {
        return course() + "/assignments/format-tour";
    }

    public String problem() {
        return assignment() + "/problems/saturation";
    }

    /**
     * Gives every student half a point at each problem of one of the {@link LargeAssignments#numbers}, and from three to
     * nine tries and two named mistakes at each task, without solving any.
     */
    public void startEverything(String slug, int problems, int tasks) throws SQLException {
        execute("""
                with standing as materialized (
                    select kind, json_object_agg('x' || n, json_build_object(
                        'tries', 3 + (kind + n) %% 7, 'solved', false, 'firstError', 1.0 / (kind + n), 'lastError', 0.25,
                        'mistakes', array['sign', (array['celsius', 'unit', 'wrong-root'])[1 + (kind + n) %% 3]])) as tasks
                    from generate_series(0, 9) kind, generate_series(1, %d) n group by kind
                )
                insert into work (assignment_id, account_id, problem, seed, givens, version_id, attempts, used, earned, tasks)
                select a.id, e.account_id, 'p' || p, 0, '{"values": {}}', a.version_id, 9, 9, 0.5, tasks
                from assignment a join enrolment e on e.course_id = a.course_id and e.role = 'STUDENT'
                join standing on kind = e.account_id %% 10, generate_series(1, %d) p
                where a.slug = '%s';
                analyze work, enrolment, account, assignment""".formatted(tasks, problems, slug));
    }

    public void execute(String sql) throws SQLException {
        try (Connection connection = database.connect();
                var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The first column of a query's rows. */
    public List<String> query(String sql) throws SQLException {
        return query(database, sql);
    }

    public static List<String> query(DatabaseAddress database, String sql) throws SQLException {
        try (Connection connection = database.connect();
                var statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }
}
