package org.thermograder.attempts.pages;

import org.jboss.resteasy.reactive.RestPath;

/** The path parameters of every route under a problem. */
public class ProblemAddress {
    static final String PATH = "assignments/{assignment}/problems/{problem}";

    @RestPath
    long course;

    @RestPath
    String assignment;

    @RestPath
    String problem;
}
