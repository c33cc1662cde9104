package org.thermograder.web.gate;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.thermograder.capacity.BusyException;
import org.thermograder.database.Json;
import org.thermograder.web.Faults;
import org.thermograder.web.Refusal;
import org.thermograder.web.Requests;

/** Turns every failure into problem+json for programs, or an error page for people. */
class ErrorReplies {

    @CheckedTemplate(basePath = "web")
    record ErrorPage(String title, String message, List<Object> causes) implements TemplateInstance {}

    @ServerExceptionMapper
    Response reply(Throwable thrown, HttpServerRequest request) {
        Refusal refusal = Faults.explain(thrown);
        Response.ResponseBuilder reply = Response.status(refusal.status());
        if (refusal.retryAfterSeconds() > 0) {
            reply.header(HttpHeaders.RETRY_AFTER, refusal.retryAfterSeconds());
        }
        if (refusal.status() == 401 && Requests.isApi(request)) {
            reply.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        if (Requests.isApi(request) || Requests.isFromScript(request)) {
            return reply.type("application/problem+json")
                    .entity(problem(refusal))
                    .build();
        }
        String page = new ErrorPage(title(refusal), refusal.getMessage(), causes(refusal)).render();
        return reply.type("text/html;charset=UTF-8").entity(page).build();
    }

    @ServerExceptionMapper
    Response replyToBusy(BusyException thrown, HttpServerRequest request) {
        return reply(Refusal.tryLater(503, "busy", thrown.getMessage(), Duration.ofSeconds(5)), request);
    }

    /** Quarkus has a mapper of its own for this one, which would win over the general one. */
    @ServerExceptionMapper
    Response replyToMismatch(MismatchedInputException thrown, HttpServerRequest request) {
        return reply(thrown, request);
    }

    /** For a refusal made before the request has reached a route. It may not wait for anything, so it has no page. */
    static void send(RoutingContext context, Refusal refusal) {
        HttpServerResponse response = context.response().setStatusCode(refusal.status());
        if (refusal.retryAfterSeconds() > 0) {
            response.putHeader(HttpHeaders.RETRY_AFTER, String.valueOf(refusal.retryAfterSeconds()));
        }
        context.request().resume(); // discards the body, so that a client which is still sending gets to read the reply
        if (Requests.isApi(context.request()) || Requests.isFromScript(context.request())) {
            response.putHeader(HttpHeaders.CONTENT_TYPE, "application/problem+json")
                    .end(Json.write(problem(refusal)));
        } else {
            response.putHeader(HttpHeaders.CONTENT_TYPE, "text/plain;charset=UTF-8")
                    .end(refusal.getMessage());
        }
    }

    /** RFC 9457. */
    private static Map<String, Object> problem(Refusal refusal) {
        Map<String, Object> problem = new LinkedHashMap<>();
        problem.put("title", title(refusal));
        problem.put("status", refusal.status());
        problem.put("code", refusal.code());
        problem.put("detail", refusal.getMessage());
        problem.putAll(refusal.details());
        return problem;
    }

    private static String title(Refusal refusal) {
        Response.Status status = Response.Status.fromStatusCode(refusal.status());
        return status == null ? "Unprocessable Content" : status.getReasonPhrase();
    }

    private static List<Object> causes(Refusal refusal) {
        return refusal.details().get("causes") instanceof List<?> causes ? List.copyOf(causes) : List.of();
    }
}
