package org.thermograder.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermograder.database.Json;
import org.thermograder.testing.Classroom;
import org.thermograder.testing.User;

/** Random terms of a course, beside a model of its scores that shares no code with the product. */
@QuarkusTest
class TotalsAgreeTest {
    private static final int STEPS = 45;

    /** Shows P = 3 + shift. The first task's key is factor times P, and the second's is 7. */
    private static final class Slot {
        String id;
        boolean present = true;
        int points = 4;
        int factor = 2;
        int shift;

        Slot(String id) {
            this.id = id;
        }
    }

    private static final class Try {
        int factor;
        boolean secondIsRight;
        double share;
        double outOf;
    }

    private static final class Effort {
        int shift;
        int keyFactor;
        Double override;
        double overrideOutOf;
        final List<Try> tries = new ArrayList<>();
    }

    private static final class Student {
        String subject;
        User user;
        boolean extended;
        final Map<Slot, Effort> efforts = new HashMap<>();
    }

    private final List<Slot> slots = List.of(new Slot("first"), new Slot("second"), new Slot("third"));
    private final List<Student> students = new ArrayList<>();
    private final List<String> story = new ArrayList<>();
    private Random random;
    private Classroom room;
    private boolean pastDue;
    private int penalty;
    private boolean lastCounts;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void everyViewOfATotalAgreesWithTheModel(long seed) {
        random = new Random(seed);
        try (ConnectedCourse course = new ConnectedCourse(Map.of())) {
            room = course.room;
            for (String subject : List.of("a", "b")) {
                Student student = new Student();
                student.subject = subject;
                student.user = course.student(subject);
                students.add(student);
            }
            publish();
            for (int step = 0; step < STEPS; step++) {
                takeStep();
                checkGradebook();
                if (step % 15 == 14) {
                    for (Student student : students) {
                        checkOwnViews(student, course.platform.services);
                    }
                }
            }
        }
    }

    private void takeStep() {
        Student student = students.get(random.nextInt(students.size()));
        Slot slot = slots.get(random.nextInt(slots.size()));
        int choice = random.nextInt(16);
        story.add(choice + ":" + student.subject + ":" + slot.id);
        if (!slot.present || (choice == 0 && slot != slots.get(0))) {
            slot.present = !slot.present;
            publish();
            return;
        }
        switch (choice) {
            case 1, 2, 3 -> {
                slot.points = List.of(2, 4, 10).get(random.nextInt(3));
                slot.factor = 2 + random.nextInt(2);
                slot.shift = random.nextInt(2);
                publish();
            }
            case 4 -> rename(slot);
            case 5 -> changeRules();
            case 6 -> extend(student);
            case 7 -> override(student, slot);
            case 8, 9 -> regrade();
            default -> submit(student, slot);
        }
    }

    private void publish() {
        StringBuilder yaml = new StringBuilder("format: 1\nid: quiz\ntitle: Quiz\nproblems:\n");
        Map<String, String> scripts = new HashMap<>();
        for (Slot slot : slots.stream().filter(one -> one.present).toList()) {
            yaml.append("""
     - id: %1$s
       title: A product
       reference: %1$s.m
       statement: Multiply {{P}}.
       tasks: [{name: x, points: %2$d}, {name: y, points: %2$d}]
     """.formatted(slot.id, slot.points / 2));
            scripts.put(slot.id + ".m", "P = %d; x = %d * P; y = 7;".formatted(3 + slot.shift, slot.factor));
            students.stream()
                    .map(student -> student.efforts.get(slot))
                    .filter(effort -> effort != null && effort.shift == slot.shift)
                    .forEach(effort -> effort.keyFactor = slot.factor);
        }
        room.put("quiz", yaml.toString(), scripts, null)
                .log()
                .ifValidationFails()
                .statusCode(200);
    }

    private void rename(Slot slot) {
        String old = slot.id;
        slot.id = old + "x";
        publish();
        boolean worked = students.stream().anyMatch(student -> student.efforts.containsKey(slot));
        room.instructor()
                .api()
                .body(Map.of("to", slot.id))
                .post(room.quiz() + "/removed-problems/" + old)
                .then()
                .statusCode(worked ? 204 : 409);
    }

    private void changeRules() {
        pastDue = random.nextInt(3) > 0;
        penalty = List.of(0, 30, 50).get(random.nextInt(3));
        lastCounts = random.nextBoolean();
        room.changeQuizPolicy(Map.of(
                "due",
                Classroom.inHours(pastDue ? -1 : 1),
                "lateUntil",
                Classroom.inHours(2),
                "latePenalty",
                penalty,
                "scoring",
                lastCounts ? "last" : "best"));
    }

    private void extend(Student student) {
        student.extended = pastDue && !student.extended;
        room.instructor()
                .api()
                .body(student.extended ? Map.of("due", Classroom.inHours(3)) : Map.of())
                .put(room.quiz() + "/extensions/" + student.user.email())
                .then()
                .statusCode(200);
    }

    private void override(Student student, Slot slot) {
        Effort effort = effort(student, slot);
        effort.override = slot.points * random.nextInt(5) / 4.0;
        effort.overrideOutOf = slot.points;
        room.instructor()
                .page()
                .formParams("score", effort.override, "reason", "On paper")
                .post(pageOf(student) + "/assignments/quiz/problems/" + slot.id + "/override")
                .then()
                .statusCode(303);
    }

    private void regrade() {
        room.instructor()
                .api()
                .body(Map.of())
                .post(room.quiz() + "/regrades")
                .then()
                .statusCode(200);
        students.forEach(student -> student.efforts.forEach((slot, effort) -> {
            for (Try one : slot.present ? effort.tries : List.<Try>of()) {
                boolean judged = effort.shift == slot.shift;
                one.share = judged ? share(one, slot.factor) : one.share;
                one.outOf = judged ? slot.points : Math.max(one.outOf, slot.points);
            }
        }));
    }

    private void submit(Student student, Slot slot) {
        Effort effort = effort(student, slot);
        Try one = new Try();
        one.factor = 2 + random.nextInt(2);
        one.secondIsRight = random.nextBoolean();
        one.share = share(one, effort.keyFactor);
        one.outOf = slot.points;
        effort.tries.add(one);
        Map<String, String> answers = Map.of(
                "x", one.factor * (3 + effort.shift) + ".0000" + story.size(), "y", one.secondIsRight ? "7" : "100");
        Classroom.submit(student.user, room.quiz() + "/problems/" + slot.id, answers)
                .statusCode(201)
                .body("maxScore", equalTo((float) slot.points));
    }

    private static double share(Try one, int keyFactor) {
        return (one.factor == keyFactor ? 0.5 : 0) + (one.secondIsRight ? 0.5 : 0);
    }

    private static Effort effort(Student student, Slot slot) {
        return student.efforts.computeIfAbsent(slot, key -> {
            Effort effort = new Effort();
            effort.shift = slot.shift;
            effort.keyFactor = slot.factor;
            return effort;
        });
    }

    private Double total(Student student) {
        double kept = pastDue && !student.extended ? 1 - penalty / 100.0 : 1;
        double total = 0;
        for (Map.Entry<Slot, Effort> entry : student.efforts.entrySet()) {
            double worth = entry.getKey().present ? entry.getKey().points : 0;
            Effort effort = entry.getValue();
            double score = 0;
            for (Try one : effort.tries) {
                score = Math.max(lastCounts ? 0 : score, one.share * Math.min(one.outOf, worth) * kept);
            }
            total += effort.override == null ? score : effort.override * Math.min(1, worth / effort.overrideOutOf);
        }
        return student.efforts.isEmpty() ? null : (Double) (Math.round(total * 1e6) / 1e6);
    }

    private int maximum() {
        return slots.stream()
                .filter(slot -> slot.present)
                .mapToInt(slot -> slot.points)
                .sum();
    }

    private void checkGradebook() {
        JsonNode lines = Json.read(
                        room.instructor().api().get(room.path() + "/gradebook").asString(), JsonNode.class)
                .path("items");
        assertThat(lines).hasSize(students.size());
        for (JsonNode line : lines) {
            Student student = students.stream()
                    .filter(one -> one.user.email().equals(line.path("email").asText()))
                    .findFirst()
                    .orElseThrow();
            check(line.path("scores").path("quiz"), student);
            assertThat(line.path("total").asDouble()).isLessThanOrEqualTo(maximum());
        }
    }

    private void checkOwnViews(Student student, TestServices platform) {
        JsonNode own = Json.read(student.user.api().get(room.quiz()).asString(), JsonNode.class);
        check(own.path("score"), student);
        own.path("problems")
                .forEach(problem -> assertThat(problem.path("score").asDouble())
                        .isLessThanOrEqualTo(problem.path("maxScore").asDouble()));
        Double total = total(student);
        String shown = (total == null
                        ? "–"
                        : new DecimalFormat("0.##", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(total + 1e-9))
                + " / " + maximum();
        assertThat(student.user.page().get(room.quiz()).asString()).contains("· " + shown + " points");
        assertThat(room.instructor().page().get(pageOf(student)).asString()).contains("class=\"score\">" + shown + "<");
        if (total != null) {
            platform.await(total + " of " + maximum() + " after " + story, () -> {
                List<JsonNode> sent = platform.scores(student.subject);
                return !sent.isEmpty()
                        && Math.abs(sent.get(sent.size() - 1).path("scoreGiven").asDouble() - total) < 1e-6
                        && sent.get(sent.size() - 1).path("scoreMaximum").asDouble() == maximum();
            });
            assertThat(platform.scores(student.subject))
                    .allMatch(sent -> sent.path("scoreGiven").asDouble()
                            <= sent.path("scoreMaximum").asDouble());
        }
    }

    private void check(JsonNode score, Student student) {
        Double total = total(student);
        assertThat(score.isNull())
                .as("%s has no score after %s", student.subject, story)
                .isEqualTo(total == null);
        assertThat(score.asDouble())
                .as("%s after %s", student.subject, story)
                .isCloseTo(total == null ? 0 : total, within(1e-6));
    }

    private String pageOf(Student student) {
        return room.path() + "/students/" + student.user.person().id();
    }
}
