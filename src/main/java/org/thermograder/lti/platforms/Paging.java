package org.thermograder.lti.platforms;

import java.net.URI;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thermograder.web.TimeLimit;

/** Walks through a list that a platform gives in pages, by their Link headers (RFC 8288). */
public final class Paging {
    private static final int MAX_PAGES = 400;

    /** A link may have several relations, as in {@code rel="next last"}. */
    private static final Pattern NEXT_LINK = Pattern.compile(
            "<([^<>]*)>[^<]*;\\s*rel\\s*=\\s*(\"([^\"]*\\s)?next[\"\\s]|next\\s*([;,]|$))", Pattern.CASE_INSENSITIVE);

    /** Fetches one page, and takes what it needs from it. */
    @FunctionalInterface
    public interface Reader {
        PlatformHttp.Reply read(String url) throws PlatformFailure;
    }

    private Paging() {}

    public static void readAll(String firstUrl, Duration timeLimit, Reader reader) throws PlatformFailure {
        Set<String> seen = new HashSet<>();
        TimeLimit limit = new TimeLimit(timeLimit);
        String url = firstUrl;
        while (!url.isEmpty()) {
            if (!Urls.isUsable(url) || !Urls.origin(url).equals(Urls.origin(firstUrl))) {
                throw new PlatformFailure(
                        "The list's next page is on another site, which must not get our access token.");
            }
            if (!seen.add(url) || seen.size() > MAX_PAGES || limit.hasPassed()) {
                throw new PlatformFailure("The list repeats itself, or runs past " + MAX_PAGES + " pages or "
                        + timeLimit.toSeconds() + " seconds.");
            }
            url = next(url, reader.read(url).links());
        }
    }

    /** "" on the last page. */
    static String next(String url, List<String> linkHeaders) throws PlatformFailure {
        Matcher link = NEXT_LINK.matcher(String.join(",", linkHeaders));
        if (!link.find()) {
            return "";
        }
        String next = link.group(1);
        try {
            // URI.resolve drops the path's last segment for a reference that is only a query.
            return next.startsWith("?")
                    ? url.replaceFirst("\\?.*", "") + next
                    : URI.create(url).resolve(next).toString();
        } catch (IllegalArgumentException e) {
            throw new PlatformFailure("The address of the list's next page is malformed.");
        }
    }
}
