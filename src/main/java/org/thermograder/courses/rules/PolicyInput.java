package org.thermograder.courses.rules;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.core.MultivaluedMap;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Course;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;

/** A policy as a form or the API sends it. Whatever is left out takes its default. */
public record PolicyInput(
        @Nullable String opens,
        @Nullable String due,
        @Nullable String lateUntil,
        @Nullable Double latePenalty,
        @Nullable Integer attempts,
        @Nullable String scoring,
        @Nullable String feedback,
        @Nullable Integer hintsAfter,
        @Nullable String release,
        @Nullable Boolean practice,
        @Nullable Integer directedMisses) {

    public static PolicyInput of(MultivaluedMap<String, String> form) {
        return new PolicyInput(
                form.getFirst("opens"),
                form.getFirst("due"),
                form.getFirst("lateUntil"),
                Inputs.number("latePenalty", "The late penalty", form.getFirst("latePenalty")),
                Inputs.wholeNumber("attempts", "The number of attempts", form.getFirst("attempts")),
                form.getFirst("scoring"),
                form.getFirst("feedback"),
                Inputs.wholeNumber("hintsAfter", "The number of attempts before a hint", form.getFirst("hintsAfter")),
                form.getFirst("release"),
                form.containsKey("practice"),
                Inputs.wholeNumber("directedMisses", "The number of misses", form.getFirst("directedMisses")));
    }

    public Policy toPolicy(Course course) {
        Policy usual = Policy.DEFAULT;
        Policy policy = new Policy(
                course.parseTime("opens", opens),
                course.parseTime("due", due),
                course.parseTime("lateUntil", lateUntil),
                requireNonNullElse(latePenalty, usual.latePenalty()),
                attempts,
                scoring == null ? usual.scoring() : Inputs.option("scoring", scoring, Policy.Scoring.class),
                feedback == null ? usual.feedback() : Inputs.option("feedback", feedback, Policy.Feedback.class),
                requireNonNullElse(hintsAfter, usual.hintsAfter()),
                course.parseTime("release", release),
                requireNonNullElse(practice, usual.practice()),
                requireNonNullElse(directedMisses, usual.directedMisses()));
        checkDates(policy);
        require(
                policy.latePenalty() >= 0 && policy.latePenalty() <= 100,
                "latePenalty",
                "The late penalty is a percentage, from 0 to 100.");
        require(attempts == null || attempts >= 1, "attempts", "Allow at least one attempt, or leave the limit out.");
        require(policy.hintsAfter() >= 0, "hintsAfter", "The number of attempts before a hint cannot be negative.");
        require(policy.directedMisses() >= 0, "directedMisses", "The number of misses cannot be negative.");
        return policy;
    }

    private static void checkDates(Policy policy) {
        require(inOrder(policy.opens(), policy.due()), "due", "The due date is before the assignment opens.");
        require(policy.lateUntil() == null || policy.due() != null, "lateUntil", "Late work needs a due date.");
        require(inOrder(policy.due(), policy.lateUntil()), "lateUntil", "Late work would end before the due date.");
        require(
                inOrder(policy.closes(), policy.release()) && inOrder(policy.opens(), policy.release()),
                "release",
                "The answers would be released while attempts can still be made. Release them at or after the last moment for an attempt.");
    }

    private static boolean inOrder(@Nullable Instant first, @Nullable Instant second) {
        return first == null || second == null || !second.isBefore(first);
    }

    private static void require(boolean holds, String field, String message) {
        if (!holds) {
            throw Refusal.invalid(field, message);
        }
    }
}
