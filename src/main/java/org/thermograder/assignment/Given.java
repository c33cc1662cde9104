package org.thermograder.assignment;

import java.math.BigDecimal;
import java.util.List;

/** The values that one given can take. */
public sealed interface Given {
    long count();

    /** A Double, a String or a List of Doubles. */
    Object value(long index);

    /** A {@code choose} list; a constant is a list of one. */
    record OneOf(List<Object> values) implements Given {
        @Override
        public long count() {
            return values.size();
        }

        @Override
        public Object value(long index) {
            return values.get((int) index);
        }
    }

    /** Steps are added in decimal, so the third of 0.1, 0.2, … is the double nearest to 0.3. */
    record Range(BigDecimal from, BigDecimal step, long count) implements Given {
        @Override
        public Object value(long index) {
            return from.add(step.multiply(BigDecimal.valueOf(index))).doubleValue();
        }
    }
}
