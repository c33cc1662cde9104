package org.thermograder.attempts.work;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.thermograder.assignment.Variant;
import org.thermograder.capacity.Heap;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.web.Turns;

/**
 * Grading keeps what it learns in a variant, so a class's variants are kept between requests, in a share of the heap.
 * Requests for a large variant take turns, since each holds it whether or not the cache does.
 */
@Singleton
class VariantCache {
    /** Every thread of a server may hold a variant of this size, and a page of this many inputs, at once. */
    private static final long SMALL_BYTES = 1_000_000;

    private static final int SMALL_INPUTS = 250;

    private static final long MAX_BYTES = Heap.oneIn(6);

    /** A larger one would push out a whole class's usual variants. */
    private static final long LARGEST_KEPT = MAX_BYTES / 8;

    private final Cache<Record, Variant> solved = Caffeine.newBuilder()
            .maximumWeight(MAX_BYTES)
            .weigher((Record key, Variant variant) -> (int) variant.bytes())
            .expireAfterAccess(Duration.ofHours(1))
            .executor(Runnable::run) // another thread would fall behind when the cores are busy
            .build();

    private final Turns turns;
    private final Versions versions;

    VariantCache(Turns turns, Versions versions) {
        this.turns = turns;
        this.versions = versions;
        versions.whenDropped(() -> solved.asMap().values().removeIf(this::isOfDroppedVersion));
    }

    Variant get(Record key, Supplier<Variant> solve) {
        return withoutWaiting(key, solve).orElseGet(() -> {
            turns.takeForLargeProblem();
            return find(key, solve);
        });
    }

    /** Lets go of a large variant, so that a request holds none while it waits. */
    private Optional<Variant> withoutWaiting(Record key, Supplier<Variant> solve) {
        Variant variant = find(key, solve);
        boolean isSmall = variant.bytes() <= SMALL_BYTES && variant.inputs() <= SMALL_INPUTS;
        return isSmall || !turns.wouldQueue() ? Optional.of(variant) : Optional.empty();
    }

    /** Solves outside the cache, which can evict nothing past an entry that is still being computed. */
    private Variant find(Record key, Supplier<Variant> solve) {
        Variant known = solved.getIfPresent(key);
        if (known != null) {
            return known;
        }
        Variant made = solve.get();
        if (made.bytes() <= LARGEST_KEPT) {
            solved.put(key, made);
            if (isOfDroppedVersion(made)) {
                solved.invalidate(key);
            }
        }
        return made;
    }

    /** Such a variant would keep its version in memory, where no cache counts it any more. */
    private boolean isOfDroppedVersion(Variant variant) {
        return !versions.holds(variant.problem());
    }
}
