package org.thermograder.grading.answers;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Some answers could not be read, so nothing was graded and no attempt should be used up. */
public final class UnreadableAnswersException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Map<String, String> messages;

    public UnreadableAnswersException(Map<String, String> messages) {
        super(messages.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining("\n")));
        this.messages = Collections.unmodifiableMap(new LinkedHashMap<>(messages));
    }

    /** For each such task, the cause, in words for the student. */
    public Map<String, String> messages() {
        return messages;
    }
}
