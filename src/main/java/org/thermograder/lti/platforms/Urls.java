package org.thermograder.lti.platforms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;

/** Checks and builds the addresses that we exchange with platforms. */
public final class Urls {
    private static final int MAX_LENGTH = 2000;
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1");

    private Urls() {}

    /** HTTPS; or HTTP on this machine, for trying things out. */
    static boolean isUsable(String url) {
        try {
            URI uri = new URI(url);
            return url.length() <= MAX_LENGTH
                    && uri.getHost() != null
                    && uri.getPort() <= 65535
                    && uri.getUserInfo() == null
                    && uri.getFragment() == null
                    && ("https".equals(uri.getScheme())
                            || ("http".equals(uri.getScheme()) && LOOPBACK.contains(uri.getHost())));
        } catch (URISyntaxException e) {
            return false;
        }
    }

    /** For an address that a platform gave: only one that is itself on plain HTTP may send us there. */
    public static boolean isUsableFrom(String platformUrl, String url) {
        return isUsable(url) && (url.startsWith("https:") || platformUrl.startsWith("http:"));
    }

    public static String require(String field, String what, @Nullable String typed) {
        String url = Inputs.tidy(typed);
        if (!isUsable(url)) {
            throw Refusal.invalid(field, what + " must be a whole address that starts with https://.");
        }
        return url;
    }

    /** Scheme, host and port of a usable address, which are safe to put in a header. */
    public static String origin(String url) {
        URI uri = URI.create(url);
        boolean usualPort =
                uri.getPort() < 0 || (uri.getPort() == 443 && uri.getScheme().equals("https"));
        return uri.getScheme() + "://" + uri.getHost().toLowerCase(Locale.ROOT)
                + (usualPort ? "" : ":" + uri.getPort());
    }

    static String form(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    public static String withQuery(String url, Map<String, String> fields) {
        return url + (url.contains("?") ? "&" : "?") + form(fields);
    }

    /** Moodle's addresses have a query, which must stay at the end. */
    static String withSegment(String url, String segment) {
        int query = url.contains("?") ? url.indexOf('?') : url.length();
        return url.substring(0, query).replaceFirst("/$", "") + "/" + segment + url.substring(query);
    }
}
