package org.thermograder.lti.scores;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.thermograder.database.Sql;
import org.thermograder.lti.Context;
import org.thermograder.lti.Launch;
import org.thermograder.lti.platforms.Paging;
import org.thermograder.lti.platforms.Platform;
import org.thermograder.lti.platforms.PlatformFailure;
import org.thermograder.lti.platforms.PlatformHttp;
import org.thermograder.lti.platforms.Platforms;
import org.thermograder.lti.platforms.Services;
import org.thermograder.lti.platforms.Urls;

/**
 * Finds the gradebook columns of links that no one has opened, in the platform's list of line items (Assignment and
 * Grade Services 2.0, 3.2). A platform makes a column some time after deep linking, or when a course is copied, and
 * does not tell us. So the list is read now and then, for a day after each launch.
 */
@Singleton
public class ColumnSearch {
    private static final Duration BETWEEN_LOOKS = Duration.ofMinutes(10);

    /** Scores wait while the list is read. */
    private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

    /** LTI Core 1.3, 5.3.5. */
    private static final int MAX_LINK_ID = 255;

    private record Look(long contextId, long platformId, String deployment, String url) {}

    private final Platforms platforms;
    private final Services services;
    private final Columns columns;
    private final Sql sql;

    ColumnSearch(Platforms platforms, Services services, Columns columns, Sql sql) {
        this.platforms = platforms;
        this.services = services;
        this.columns = columns;
        this.sql = sql;
    }

    /** Writes at most once an hour, so that a class that launches together does not queue for one row. */
    public void keepLooking(Context context, Launch launch) {
        if (!launch.columnsUrl().isEmpty()) {
            sql.update("""
                    update lti_context set columns_url = ?, look_until = now() + interval '25 hours'
                    where id = ? and (columns_url <> ? or look_until < now() + interval '24 hours')""", launch.columnsUrl(), context.id(), launch.columnsUrl());
        }
    }

    /** Reads the list of the course that has been due longest, if any is. */
    void lookNext() {
        sql.one(
                        """
                update lti_context set look_at = now() + ? * interval '1 second'
                where id = (select id from lti_context where look_at <= now() and now() < look_until
                            order by look_at limit 1 for no key update skip locked)
                returning id, platform_id, deployment, columns_url""",
                        row -> new Look(
                                row.id("id"), row.id("platform_id"), row.text("deployment"), row.text("columns_url")),
                        BETWEEN_LOOKS.toSeconds())
                .ifPresent(this::look);
    }

    private void look(Look look) {
        Platform platform = platforms.get(look.platformId());
        String failure = "";
        try {
            Paging.readAll(look.url(), TIME_LIMIT, url -> {
                PlatformHttp.Reply page = services.columnsPage(platform, look.deployment(), url);
                for (JsonNode item : page.jsonArray()) {
                    read(platform, item).ifPresent(column -> columns.linkIfNew(look.contextId(), column));
                }
                return page;
            });
        } catch (PlatformFailure e) {
            failure = e.getMessage();
        }
        sql.update("update lti_context set look_failure = ? where id = ?", failure, look.contextId());
    }

    /** A column with no link is passed over: no launch could ever correct what it is for. */
    private static Optional<Columns.Listed> read(Platform platform, JsonNode item) {
        Columns.Listed column = new Columns.Listed(
                item.path("id").asText(""),
                item.path("resourceLinkId").asText(""),
                item.path("resourceId").asText(""));
        boolean usable = Urls.isUsableFrom(platform.tokenUrl(), column.url())
                && !column.linkId().isBlank()
                && column.linkId().length() <= MAX_LINK_ID;
        return usable ? Optional.of(column) : Optional.empty();
    }
}
