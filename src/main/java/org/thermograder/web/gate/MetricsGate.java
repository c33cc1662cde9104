package org.thermograder.web.gate;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.thermograder.database.Secrets;
import org.thermograder.web.Refusal;

/** Shows the metrics only to a caller with THERMOGRADER_METRICS_TOKEN, and to no one if that is not set. */
@Singleton
class MetricsGate {
    private final Optional<String> expected;

    MetricsGate(@ConfigProperty(name = "thermograder.metrics-token") Optional<String> token) {
        this.expected = token.map(secret -> Secrets.sha256("Bearer " + secret));
    }

    void register(@Observes Filters filters) {
        filters.register(this::guard, 150);
    }

    private void guard(RoutingContext context) {
        if (context.normalizedPath().startsWith("/q/metrics") && !hasToken(context)) {
            ErrorReplies.send(context, Refusal.notFound("There is nothing at this address."));
        } else {
            context.next();
        }
    }

    private boolean hasToken(RoutingContext context) {
        String header = requireNonNullElse(context.request().getHeader(HttpHeaders.AUTHORIZATION), "");
        return expected.filter(Secrets.sha256(header)::equals).isPresent();
    }
}
