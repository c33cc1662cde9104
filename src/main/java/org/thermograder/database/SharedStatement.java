package org.thermograder.database;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Status;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A statement that requests which come at the same time run together, as one. Most of what a small statement costs
 * PostgreSQL is starting and committing it, so under load this is several times cheaper. It adds no wait when idle, and
 * is never stale: a caller joins only a run that has yet to start, and returns only after that has committed.
 */
public final class SharedStatement {
    private static final class Call<T> {
        private final Sql.Mapper<T> mapper;
        private final @Nullable Object[] values;

        /** True if this caller must run the next statement, false once another has run it for them. */
        private final CompletableFuture<Boolean> leads = new CompletableFuture<>();

        private Optional<T> result = Optional.empty();
        private boolean answered;
        private @Nullable SQLException outage;

        Call(Sql.Mapper<T> mapper, @Nullable Object[] values) {
            this.mapper = mapper;
            this.values = values;
        }

        boolean read(Row row) throws SQLException {
            result = Optional.of(mapper.map(row));
            return true;
        }
    }

    private final Sql sql;
    private final String statement;
    private final int width;
    private final List<Call<?>> waiting = new ArrayList<>();
    private boolean running;

    /**
     * @param columns a caller's values, such as "id bigint, name text"
     * @param body follows a first CTE called {@code request}, which has those columns and {@code n}. It returns at most
     *     one row for each request, with its {@code n}.
     */
    public SharedStatement(Sql sql, String columns, String body) {
        List<String[]> declared = Stream.of(columns.split(","))
                .map(column -> column.strip().split(" "))
                .toList();
        this.sql = sql;
        this.width = declared.size();
        // The sub-selects hide the arrays' lengths from the planner, so that it plans the statement only once.
        this.statement = "with request as (select n, "
                + declared.stream().map(column -> column[0] + "::" + column[1]).collect(Collectors.joining(", "))
                + " from unnest(" + String.join(", ", Collections.nCopies(width, "(select ?::text[])"))
                + ") with ordinality as given("
                + declared.stream().map(column -> column[0]).collect(Collectors.joining(", ")) + ", n))\n" + body;
    }

    /** A caller in a transaction runs alone, since the others must not share its fate. */
    public <T> Optional<T> one(Sql.Mapper<T> mapper, @Nullable Object... values) {
        if (QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION) {
            return alone(mapper, values);
        }
        Call<T> call = new Call<>(mapper, values);
        if (join(call) || call.leads.join()) {
            lead();
        }
        if (call.outage != null) {
            throw new PersistenceException(call.outage);
        }
        // One caller's bad value fails the statement for all. Alone, each gets their own result or their own error.
        return call.answered ? call.result : alone(mapper, values);
    }

    public <T> Optional<T> alone(Sql.Mapper<T> mapper, @Nullable Object... values) {
        Call<T> call = new Call<>(mapper, values);
        run(List.of(call));
        return call.result;
    }

    /** True if no statement is under way. */
    private synchronized boolean join(Call<?> call) {
        waiting.add(call);
        boolean idle = !running;
        running = true;
        return idle;
    }

    private void lead() {
        List<Call<?>> calls = takeWaiting();
        try {
            run(calls);
        } catch (RuntimeException fault) {
            if (calls.size() == 1) {
                throw fault;
            }
            if (fault.getCause() instanceof SQLException cause
                    && Trouble.of(cause).isPresent()) {
                // Alone, each would only wait as long again for the same answer.
                calls.forEach(call -> call.outage = cause);
            } else {
                Log.warnf(fault, "A statement shared by %d requests failed, so each now runs it alone", calls.size());
            }
        } finally {
            handOver();
            calls.forEach(call -> call.leads.complete(false));
        }
    }

    private synchronized List<Call<?>> takeWaiting() {
        List<Call<?>> calls = List.copyOf(waiting);
        waiting.clear();
        return calls;
    }

    private synchronized void handOver() {
        running = !waiting.isEmpty();
        if (running) {
            waiting.get(0).leads.complete(true);
        }
    }

    private void run(List<Call<?>> calls) {
        Object[] arrays = new Object[width];
        Arrays.setAll(
                arrays,
                column -> calls.stream()
                        .map(call -> Objects.toString(call.values[column], null))
                        .toArray(String[]::new));
        sql.list(statement, row -> calls.get(row.count("n") - 1).read(row), arrays);
        calls.forEach(call -> call.answered = true);
    }
}
