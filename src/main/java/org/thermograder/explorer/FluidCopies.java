package org.thermograder.explorer;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.thermograder.courses.pages.CourseCopies;
import org.thermograder.fluids.CourseFluids;

/** Brings a course's own fluids along to its copy. */
@Singleton
class FluidCopies {
    private final CourseFluids fluids;

    FluidCopies(CourseFluids fluids) {
        this.fluids = fluids;
    }

    void copy(@Observes CourseCopies.Copying copying) {
        fluids.save(copying.to().id(), fluids.all(copying.from().id()));
    }
}
