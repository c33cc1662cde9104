package org.thermograder.attempts.work;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.CodeSpec;
import org.thermograder.database.Json;
import org.thermograder.database.Secrets;
import org.thermograder.web.Inputs;

/**
 * What a student sent, as they typed it.
 *
 * @param answers by task; for an answer sheet, those that it gave; for a code problem, the program under "code"
 * @param script the answer sheet, if it was one
 */
public record Submission(
        Map<String, String> answers, @Nullable String script) {

    /** The program, or "". */
    public String code() {
        return answers.getOrDefault(CodeSpec.ANSWER, "");
    }

    /** The same for submissions that differ only in blank answers, spaces around an answer, or order. */
    public String fingerprint(long versionId) {
        return Secrets.sha256(versionId + Json.write(filled(answers)));
    }

    static Map<String, String> filled(Map<String, String> answers) {
        Map<String, String> filled = new TreeMap<>();
        answers.forEach((task, text) -> {
            if (!Inputs.isBlank(text)) {
                filled.put(task, text.strip());
            }
        });
        return filled;
    }
}
