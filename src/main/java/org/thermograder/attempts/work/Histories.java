package org.thermograder.attempts.work;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermograder.database.Sql;

/**
 * Reads many attempts in little memory. Their number is unlimited, and some are large.
 */
@Singleton
public class Histories {

    private static final String SIZES = """
            select work_id, sum(bytes) as total, max(bytes) as largest
            from (select work_id, octet_length(submission::text) + coalesce(
                      (select max(octet_length(result::text)) from grade where attempt_id = a.id), 0) as bytes
                  from attempt a where work_id = any(?)) sizes
            group by work_id""";

    /** Of one work's attempts, in bytes. */
    private record Size(long total, long largest) {
        static final Size NONE = new Size(0, 1);

        int attemptsAtOnce() {
            return (int) Math.max(1, Attempts.BYTES_AT_ONCE / largest);
        }
    }

    private final Attempts attempts;
    private final Sql sql;

    Histories(Attempts attempts, Sql sql) {
        this.attempts = attempts;
        this.sql = sql;
    }

    /** Gives each work in turn, with its attempts, oldest first. */
    public void forEach(List<Work> works, BiConsumer<Work, Stream<Attempt>> action) {
        Map<Long, Size> sizes = sizes(works);
        List<Work> batch = new ArrayList<>();
        long bytes = 0;
        for (Work work : works) {
            Size size = sizes.getOrDefault(work.id(), Size.NONE);
            if (bytes + size.total() > Attempts.BYTES_AT_ONCE) {
                readTogether(batch, action);
                batch.clear();
                bytes = 0;
            }
            if (size.total() > Attempts.BYTES_AT_ONCE) {
                action.accept(work, inPages(work, size.attemptsAtOnce()));
            } else {
                batch.add(work);
                bytes += size.total();
            }
        }
        readTogether(batch, action);
    }

    /** Oldest first, read as the stream is consumed. */
    public Stream<Attempt> of(Work work) {
        return inPages(
                work, sizes(List.of(work)).getOrDefault(work.id(), Size.NONE).attemptsAtOnce());
    }

    private void readTogether(List<Work> batch, BiConsumer<Work, Stream<Attempt>> action) {
        Map<Long, List<Attempt>> byWork = batch.isEmpty() ? Map.of() : attempts.of(batch);
        batch.forEach(work -> action.accept(work, byWork.getOrDefault(work.id(), List.of()).stream()));
    }

    private Stream<Attempt> inPages(Work work, int pageSize) {
        return Stream.iterate(
                        attempts.after(work, 0, pageSize),
                        page -> !page.isEmpty(),
                        page -> attempts.after(work, page.get(page.size() - 1).number(), pageSize))
                .flatMap(List::stream);
    }

    private Map<Long, Size> sizes(List<Work> works) {
        Object ids = works.stream().mapToLong(Work::id).toArray();
        return sql
                .list(SIZES, row -> Map.entry(row.id("work_id"), new Size(row.id("total"), row.id("largest"))), ids)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
