package org.thermograder.lti.scores;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import org.thermograder.courses.rules.Published;
import org.thermograder.database.Sql;
import org.thermograder.lti.Context;
import org.thermograder.lti.Launch;

/** Which assignment fills each of a platform's gradebook columns. A launch has the last word on that. */
@Singleton
public class Columns {
    /** A column as the platform lists it. {@code assignment} is the resource ID that its deep link gave it. */
    record Listed(String url, String linkId, String assignment) {}

    private final Outbox outbox;
    private final Sql sql;

    Columns(Outbox outbox, Sql sql) {
        this.outbox = outbox;
        this.sql = sql;
    }

    /** Learns which gradebook column the launch's link has, and sends it the scores that there are already. */
    @Transactional
    public void link(Context context, Launch launch, Published assignment) {
        if (launch.lineItemUrl().isEmpty()) {
            return;
        }
        sql.update(
                "delete from lti_link where context_id = ? and external_id = ? and line_item_url <> ?",
                context.id(),
                launch.linkId(),
                launch.lineItemUrl());
        // Two links must not fill one column, as they would after the tool is installed again under a new deployment.
        sql.update("""
                delete from lti_link l using lti_context c
                where c.id = l.context_id and c.platform_id = ? and l.line_item_url = ? and (c.id, l.external_id) <> (?, ?)""", context.platformId(), launch.lineItemUrl(), context.id(), launch.linkId());
        // A column that now stands for another assignment must lose the scores of the old one.
        sql.update("""
                update lti_score s set state = 'WAITING', due_at = now(), revision = revision + 1 from lti_link l
                where l.id = s.link_id and l.context_id = ? and l.external_id = ? and l.assignment_id <> ?""", context.id(), launch.linkId(), assignment.id());
        int added = sql.update("""
                insert into lti_link as l (context_id, external_id, assignment_id, line_item_url) values (?, ?, ?, ?)
                on conflict (context_id, external_id) do update set assignment_id = excluded.assignment_id
                where l.assignment_id <> excluded.assignment_id""", context.id(), launch.linkId(), assignment.id(), launch.lineItemUrl());
        if (added > 0) {
            outbox.noteNewLink(assignment.id());
        }
    }

    /** Links the column if it is for one of the course's assignments, and neither it nor its link is known. */
    @Transactional
    void linkIfNew(long contextId, Listed column) {
        sql.one(
                        """
                insert into lti_link (context_id, external_id, assignment_id, line_item_url)
                select c.id, ?, a.id, ? from lti_context c join assignment a on a.course_id = c.course_id
                where c.id = ? and a.slug = ? and not exists (
                    select from lti_link l join lti_context other on other.id = l.context_id
                    where other.platform_id = c.platform_id and l.line_item_url = ?)
                on conflict do nothing returning assignment_id""",
                        row -> row.id("assignment_id"),
                        column.linkId(),
                        column.url(),
                        contextId,
                        column.assignment(),
                        column.url())
                .ifPresent(outbox::noteNewLink);
    }
}
