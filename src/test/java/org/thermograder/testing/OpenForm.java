package org.thermograder.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.restassured.response.ValidatableResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** A form in a tab that was left open: it keeps the hidden fields that its page came with. */
public record OpenForm(User user, String action, Map<String, String> hidden) {
    private static final Pattern FORM = Pattern.compile("(?s)<form method=\"post\"(?: action=\"([^\"]*)\")?.*?</form>");
    private static final Pattern HIDDEN =
            Pattern.compile("<input type=\"hidden\" name=\"([^\"]*)\" value=\"([^\"]*)\"");

    public static OpenForm on(User user, String page, String action) {
        return in(user, user.page().get(page).asString(), action, "");
    }

    /** The first form that posts to {@code action}, or to its own page, and that has this text in it. */
    public static OpenForm in(User user, String html, String action, String text) {
        Matcher form = FORM.matcher(html);
        while (form.find()) {
            if ((form.group(1) == null || form.group(1).equals(action))
                    && form.group().contains(text)) {
                Map<String, String> hidden = new HashMap<>();
                HIDDEN.matcher(form.group())
                        .results()
                        .forEach(field -> hidden.put(field.group(1), StringEscapeUtils.unescapeHtml4(field.group(2))));
                return new OpenForm(user, action, hidden);
            }
        }
        throw new AssertionError("No form posts to " + action + " in:\n" + html);
    }

    /** As when a button has a {@code formaction}. */
    public OpenForm to(String otherAction) {
        return new OpenForm(user, otherAction, hidden);
    }

    public ValidatableResponse post(Map<String, String> typed) {
        return user.page().formParams(hidden).formParams(typed).post(action).then();
    }

    public void isSaved(Map<String, String> typed) {
        var reply = post(typed).extract();
        assertThat(reply.statusCode()).as(reply.asString()).isEqualTo(303);
    }

    public void isStale(Map<String, String> typed) {
        post(typed).statusCode(409).body(containsString("changed after you opened this page"));
    }
}
