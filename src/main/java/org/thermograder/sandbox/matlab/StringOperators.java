package org.thermograder.sandbox.matlab;

import java.util.List;
import java.util.Set;

/**
 * Rewrites {@code "P = " + P} and {@code phase == "liquid"} in one statement. MATLAB joins and compares whole texts
 * there, where Octave would work on character codes.
 */
final class StringOperators {
    private static final Set<String> BOUNDARIES = Set.of(",", ";", "=", "==", "~=", "&", "|", "&&", "||");

    private final List<MatlabToken> statement;
    private final Edits edits;

    StringOperators(List<MatlabToken> statement, Edits edits) {
        this.statement = statement;
        this.edits = edits;
    }

    void rewrite() {
        for (int i = 0; i < statement.size(); i++) {
            if (statement.get(i).is("==") || statement.get(i).is("~=")) {
                compare(i);
            }
        }
        int done = 0;
        for (int i = 0; i < statement.size(); i++) {
            if (i >= done && isString(statement.get(i))) {
                done = sumEnd(i);
                join(sumStart(i), done, statement.get(i).depth());
            }
        }
    }

    private void compare(int index) {
        MatlabToken operator = statement.get(index);
        int start = sumStart(index);
        int end = sumEnd(index);
        List<MatlabToken> whole = statement.subList(start, end);
        boolean hasString = whole.stream().anyMatch(token -> isString(token) && token.depth() == operator.depth());
        if (hasString && !isInList(start, operator.depth())) {
            wrap(whole, operator.is("==") ? "tg_equal" : "~tg_equal", List.of(operator));
        }
    }

    private void join(int start, int end, int depth) {
        List<MatlabToken> sum = statement.subList(start, end);
        List<MatlabToken> pluses = sum.stream()
                .filter(token -> token.is("+") && token.depth() == depth)
                .toList();
        if (!pluses.isEmpty() && !isInList(start, depth)) {
            wrap(sum, "tg_join", pluses);
        }
    }

    /** Makes the operands the arguments of a call. */
    private void wrap(List<MatlabToken> expression, String function, List<MatlabToken> operators) {
        edits.insert(expression.get(0).start(), " " + function + "(");
        operators.forEach(operator -> edits.replace(operator, ","));
        edits.insert(expression.get(expression.size() - 1).end(), ")");
    }

    private int sumStart(int index) {
        int depth = statement.get(index).depth();
        int start = index;
        while (start > 0 && isInSum(statement.get(start - 1), depth)) {
            start--;
        }
        if (statement.get(start).is("@")) {
            // An anonymous function's body starts after its parameters.
            start += 2;
            while (start < index && statement.get(start).depth() > depth) {
                start++;
            }
            return Math.min(start + 1, index);
        }
        return start;
    }

    private int sumEnd(int index) {
        int end = index + 1;
        while (end < statement.size()
                && isInSum(statement.get(end), statement.get(index).depth())) {
            end++;
        }
        return end;
    }

    /** Between square or curly brackets a space can end a sum, so those are left alone. */
    private boolean isInList(int index, int depth) {
        if (depth == 0) {
            return false;
        }
        int open = index - 1;
        while (open > 0 && statement.get(open).depth() >= depth) {
            open--;
        }
        return open < 0 || !statement.get(open).is("(");
    }

    private static boolean isInSum(MatlabToken token, int depth) {
        boolean boundary = token.kind() == MatlabToken.Kind.KEYWORD || BOUNDARIES.contains(token.text());
        return token.depth() > depth || (token.depth() == depth && !boundary);
    }

    private static boolean isString(MatlabToken token) {
        return token.text().startsWith("\"");
    }
}
