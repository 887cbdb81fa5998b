package io.ninepoint.monitoring;

import io.ninepoint.store.Database;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** The server is ready while it can store a new run. A faulty station does not count against it. */
@Readiness
@Singleton
final class DatabaseReadiness implements HealthCheck {
    private final Database database;

    DatabaseReadiness(Database database) {
        this.database = database;
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder check = HealthCheckResponse.named("database");
        return database.trouble()
                .map(cause -> check.down().withData("cause", cause.english()))
                .orElseGet(check::up)
                .build();
    }
}
