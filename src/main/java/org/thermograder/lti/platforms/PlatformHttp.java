package org.thermograder.lti.platforms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.thermograder.database.Json;
import org.thermograder.web.Inputs;

/** Every request to a platform: limited in time and size, and never redirected. */
@ApplicationScoped
public class PlatformHttp {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    private static final int MAX_MEGABYTES = 4;
    private static final int MAX_QUOTED = 300;

    public record Reply(String body, List<String> links) {
        public JsonNode json() throws PlatformFailure {
            return read(JsonNode::isObject, "object");
        }

        public JsonNode jsonArray() throws PlatformFailure {
            return read(JsonNode::isArray, "array");
        }

        private JsonNode read(Predicate<JsonNode> expected, String kind) throws PlatformFailure {
            try {
                JsonNode json = Json.read(body, JsonNode.class);
                if (expected.test(json)) {
                    return json;
                }
            } catch (UncheckedIOException notJson) {
                Log.debug("A platform's reply is not JSON", notJson);
            }
            throw new PlatformFailure("The platform's reply is not a JSON " + kind + ".");
        }
    }

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(TIME_LIMIT)
            .build();

    /** With a {@code token} of "", the request carries none. */
    public Reply get(String url, String token, String accept) throws PlatformFailure {
        return send(request(url, token).header("Accept", accept).build());
    }

    public Reply post(String url, String token, String type, String body) throws PlatformFailure {
        return send(request(url, token)
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build());
    }

    private static HttpRequest.Builder request(String url, String token) throws PlatformFailure {
        if (!Urls.isUsable(url) || !token.matches("[!-~]*")) {
            throw new PlatformFailure("The platform gave a malformed token, or an address that is not HTTPS.");
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url)).header("User-Agent", "ThermoGrader");
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    private Reply send(HttpRequest request) throws PlatformFailure {
        String host = request.uri().getHost();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<Void> tooLarge = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> pending =
                client.sendAsync(request, HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> {
                    if (body.size() > MAX_MEGABYTES << 20) {
                        tooLarge.complete(null);
                    } else {
                        chunk.ifPresent(body::writeBytes);
                    }
                }));
        try {
            // The client's own time limit ends at the headers; this one covers the body too.
            CompletableFuture.anyOf(pending, tooLarge).get(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS);
            if (tooLarge.isDone()) {
                throw new PlatformFailure(host + " sent more than " + MAX_MEGABYTES + " MB.");
            }
            return accept(host, pending.get(), body.toString(UTF_8));
        } catch (TimeoutException e) {
            throw new PlatformFailure(host + " did not answer within " + TIME_LIMIT.toSeconds() + " seconds.");
        } catch (ExecutionException e) {
            throw new PlatformFailure(host + " cannot be reached (" + requireNonNullElse(e.getCause(), e) + ").");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new PlatformFailure("ThermoGrader stopped before " + host + " answered.");
        } finally {
            pending.cancel(true);
        }
    }

    private static Reply accept(String host, HttpResponse<Void> response, String body) throws PlatformFailure {
        int status = response.statusCode();
        if (status / 100 != 2) {
            String quoted = Inputs.tidy(body.substring(0, Math.min(body.length(), MAX_QUOTED)));
            boolean readable = !quoted.isEmpty() && !quoted.startsWith("<");
            throw new PlatformFailure(status, host + " answered HTTP " + status + (readable ? ": " + quoted : "."));
        }
        return new Reply(body, response.headers().allValues("Link"));
    }
}
