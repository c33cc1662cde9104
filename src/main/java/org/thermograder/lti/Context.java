package org.thermograder.lti;

/**
 * A platform's course that is connected to one of ours.
 *
 * @param rosterUrl "" if the platform does not share its roster
 * @param rosterNote the outcome of the last fetch of the roster, or ""
 * @param lookFailure why the last search for gradebook columns failed, or ""
 */
public record Context(
        long id,
        long platformId,
        String platformName,
        String issuer,
        String deployment,
        long courseId,
        String title,
        String rosterUrl,
        String rosterNote,
        String lookFailure) {}
