package org.thermograder.grading.mistakes;

/** A mistake that fits, and how well: a {@code distance} of 0 is exact, and 1 is at the edge of what we accept. */
public record Match(Diagnosis diagnosis, double distance) {}
