package org.thermograder.courses.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.courses.Course;

class TermsTest {
    private static final Course CHICAGO = new Course(1, "Test course", ZoneId.of("America/Chicago"), "CODE", true);
    private static final Instant DUE = Instant.parse("2027-01-16T05:59:00Z");

    @ParameterizedTest
    @CsvSource({
        "2027-01-15T23:59,2027-01-16T05:59:00Z",
        "2027-07-15 23:59,2027-07-16T04:59:00Z",
        "2027-11-07T01:30,2027-11-07T07:30:00Z",
        "2027-01-15T23:59:00+01:00,2027-01-15T22:59:00Z"
    })
    void timesAreReadInTheCoursesZone(String typed, Instant meant) {
        assertThat(CHICAGO.parseTime("due", typed)).isEqualTo(meant);
    }

    @Test
    void theDueMomentItselfIsOnTime() {
        Terms terms = new Terms(policy(DUE.plusSeconds(60)), Extension.NONE);

        assertThat(terms.credit(3, DUE)).isEqualTo(3);
        assertThat(terms.credit(3, DUE.plusMillis(1))).isEqualTo(2.7);
        assertThat(terms.hasClosed(DUE.plusSeconds(60))).isFalse();
        assertThat(terms.hasClosed(DUE.plusSeconds(61))).isTrue();
    }

    @Test
    void anExtensionNeverBringsADateForward() {
        Terms terms = new Terms(policy(DUE.plusSeconds(600)), new Extension(DUE.plusSeconds(60), 0));

        assertThat(terms.due()).isEqualTo(DUE.plusSeconds(60));
        assertThat(terms.closes()).isEqualTo(DUE.plusSeconds(600));
    }

    private static Policy policy(Instant lateUntil) {
        return new Policy(null, DUE, lateUntil, 10, null, Policy.Scoring.BEST, Policy.Feedback.FULL, 1, null, false, 3);
    }
}
