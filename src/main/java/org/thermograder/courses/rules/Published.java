package org.thermograder.courses.rules;

/**
 * An assignment in a course, at its newest version.
 *
 * @param slug the assignment's id in addresses
 */
public record Published(
        long id,
        long courseId,
        String slug,
        String title,
        double maxScore,
        long versionId,
        int version,
        Policy policy) {

    /** The terms of a student who has no extension. */
    public Terms classTerms() {
        return Terms.of(policy, Extension.NONE, false);
    }

    public String path() {
        return "/courses/" + courseId + "/assignments/" + slug;
    }

    public String problemPath(String problemId) {
        return path() + "/problems/" + problemId;
    }
}
