package org.thermograder.reports;

import org.thermograder.courses.rules.Published;

/** Names one person's work on one problem, and says where staff can see it. */
public record WorkLink(long accountId, String student, Published assignment, String problem, String problemTitle) {
    public String path() {
        return studentPath() + suffix(assignment, problem);
    }

    public String studentPath() {
        return studentPath(assignment.courseId(), accountId);
    }

    public static String studentPath(long courseId, long accountId) {
        return "/courses/" + courseId + "/students/" + accountId;
    }

    public static String suffix(Published assignment, String problem) {
        return "/assignments/" + assignment.slug() + "/problems/" + problem;
    }
}
