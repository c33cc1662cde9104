package org.thermograder.database;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** The service is ready only while the database could store a submission. */
@Readiness
@Singleton
class DatabaseReadiness implements HealthCheck {
    private final DatabaseWatch watch;

    DatabaseReadiness(DatabaseWatch watch) {
        this.watch = watch;
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder response =
                HealthCheckResponse.named("Database connections health check").up();
        watch.examine().ifPresent(trouble -> response.down().withData("cause", trouble.sentence()));
        return response.build();
    }
}
