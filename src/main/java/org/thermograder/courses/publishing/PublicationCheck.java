package org.thermograder.courses.publishing;

import java.util.List;
import java.util.Optional;
import org.thermograder.assignment.Assignment;
import org.thermograder.courses.rules.Published;
import org.thermograder.grading.check.Finding;

/** A check on an assignment that needs the running service. Every bean of this type is asked at each publication. */
public interface PublicationCheck {
    /** {@code current} is the version that students have now, if any. */
    List<Finding> check(Assignment proposed, Optional<Published> current);
}
