package org.thermograder.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Identity;
import org.thermograder.courses.Member;

/** Someone in a platform's course, from a launch or a roster. The role is null if it is none that we let in. */
public record Participant(Identity identity, Member.@Nullable Role role) {
    private static final Pattern MEMBERSHIP =
            Pattern.compile("^http://purl\\.imsglobal\\.org/vocab/lis/v2/membership[#/]");
    private static final Pattern ASSISTANT = Pattern.compile("(Instructor#)?(TeachingAssistant\\w*|Grader)");
    private static final int MAX_SUBJECT = 255;

    /** {@code person} has the OpenID claims for names and email, which a roster's members share. */
    public static Optional<Participant> read(String issuer, String subject, JsonNode person, JsonNode roles) {
        if (subject.isBlank() || subject.length() > MAX_SUBJECT) {
            return Optional.empty();
        }
        String name = person.path("name").asText("");
        if (name.isBlank()) {
            name = person.path("given_name").asText("") + " "
                    + person.path("family_name").asText("");
        }
        List<String> names = new ArrayList<>();
        roles.forEach(role -> names.add(role.asText("")));
        return Optional.of(new Participant(
                new Identity(issuer, subject, person.path("email").asText(""), name), role(names)));
    }

    /**
     * Only roles in the course count: Canvas also lists the institution's "Instructor" for a student who teaches
     * elsewhere. A sub-role may come with its principal role or without it (LTI Core 1.3, A.2.3.1). Moodle's rosters
     * use the short names.
     */
    public static Member.@Nullable Role role(List<String> roles) {
        List<String> own = roles.stream()
                .map(role -> MEMBERSHIP.matcher(role).replaceFirst(""))
                .toList();
        if (own.stream().anyMatch(ASSISTANT.asMatchPredicate())) {
            return Member.Role.ASSISTANT;
        }
        if (has(own, "Instructor") || own.contains("Administrator")) {
            return Member.Role.INSTRUCTOR;
        }
        return has(own, "Learner") ? Member.Role.STUDENT : null;
    }

    private static boolean has(List<String> roles, String principal) {
        return roles.stream().anyMatch(role -> role.equals(principal) || role.startsWith(principal + "#"));
    }

    /** Staff often have an account with their courses before they connect a platform. */
    public boolean mayHaveAccount() {
        return role != Member.Role.STUDENT;
    }
}
