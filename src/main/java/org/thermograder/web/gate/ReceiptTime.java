package org.thermograder.web.gate;

import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.thermograder.web.Faults;
import org.thermograder.web.Refusal;

/**
 * When a request had arrived whole. That decides lateness: a wait for a free thread must not make anyone late, and
 * headers sent before a deadline must not cover answers sent after it. So what is posted to a problem is read here,
 * before it waits for anything.
 */
@Singleton
public class ReceiptTime {
    private static final String KEY = ReceiptTime.class.getName();
    private static final Duration LONGEST_UPLOAD = Duration.ofMinutes(2);

    private final Clock clock;

    ReceiptTime(Clock clock) {
        this.clock = clock;
    }

    public Instant of(RoutingContext request) {
        Instant arrived = request.get(KEY);
        return (arrived == null ? clock.instant() : arrived).truncatedTo(ChronoUnit.MILLIS);
    }

    /** After the front door, which has set aside room for the body. */
    void register(@Observes Filters filters) {
        filters.register(this::receive, 100);
    }

    private void receive(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (request.method().equals(HttpMethod.POST)
                && context.normalizedPath().contains("/problems/")
                && !request.isEnded()) {
            readBody(context);
        } else {
            context.next();
        }
    }

    private void readBody(RoutingContext context) {
        HttpServerRequest request = context.request();
        long limit = context.get(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, Long.MAX_VALUE);
        long timer = context.vertx()
                .setTimer(
                        LONGEST_UPLOAD.toMillis(),
                        id -> refuse(
                                context,
                                Refusal.of(
                                        408,
                                        "too-slow",
                                        "The request took too long to arrive, so it was not counted. Try again.")));
        context.addEndHandler(ended -> context.vertx().cancelTimer(timer));
        Buffer body = Buffer.buffer();
        request.handler(part -> {
            if (body.length() + part.length() > limit) {
                refuse(context, Faults.tooLarge());
            } else {
                body.appendBuffer(part);
            }
        });
        request.endHandler(nothing -> {
            context.vertx().cancelTimer(timer);
            ((RoutingContextInternal) context).setBody(body);
            context.put(KEY, clock.instant()).next();
        });
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            context.response().writeContinue();
        }
        request.resume();
    }

    private static void refuse(RoutingContext context, Refusal refusal) {
        context.request().handler(null).endHandler(null);
        ErrorReplies.send(context, refusal);
    }
}
