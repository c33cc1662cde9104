package org.thermograder.attempts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Supplier;
import org.thermograder.assignment.Variant;

/** Grading keeps what it learns in a variant, so a class's variants are kept between requests. */
@Singleton
class VariantCache {
    private final Cache<Record, Variant> solved = Caffeine.newBuilder()
            .maximumSize(1_000)
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    Variant get(Record key, Supplier<Variant> solve) {
        return solved.get(key, missing -> solve.get());
    }
}
