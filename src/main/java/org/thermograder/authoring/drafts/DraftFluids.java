package org.thermograder.authoring.drafts;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.courses.Course;
import org.thermograder.courses.publishing.Publisher;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.fluids.AssignmentFluids;
import org.thermograder.fluids.CourseFluids;
import org.thermograder.fluids.FluidChange;
import org.thermograder.fluids.FluidDefinition;
import org.thermograder.fluids.FluidFile;

/**
 * Which own fluids a draft uses. A draft carries the text of a {@link FluidFile}, or "" to use the course's fluids as
 * they are at the time.
 */
@Singleton
public class DraftFluids {
    private final AssignmentDrafts drafts;
    private final CourseFluids courseFluids;
    private final Versions versions;

    DraftFluids(AssignmentDrafts drafts, CourseFluids courseFluids, Versions versions) {
        this.drafts = drafts;
        this.courseFluids = courseFluids;
        this.versions = versions;
    }

    public AssignmentFluids of(Draft draft) {
        return of(draft.course(), drafts.fluids(draft));
    }

    public AssignmentFluids of(Course course, String carried) {
        return resolve(course, file(carried));
    }

    public List<FluidDefinition> of(History.Version version) {
        return versions.fluids(version.id());
    }

    /** What a draft carries that goes on from a version. */
    String inherited(History.Version version) {
        return version.carriesFluids() ? restored(version) : "";
    }

    /** What a draft carries that is to give the answers of an old version again. */
    String restored(History.Version version) {
        return FluidFile.write(of(version));
    }

    /** What a draft carries that came with this file: nothing if the course has the same fluids. */
    public String imported(Course course, AssignmentFiles.@Nullable Fluids file) {
        AssignmentFluids fluids = resolve(course, file);
        return fluids.isCarried() ? FluidFile.write(fluids.used()) : "";
    }

    /** What a draft carries once the course's fluids have taken the place of its own. */
    public String yielded(Draft draft) {
        List<FluidDefinition> kept =
                of(draft).yieldingTo(courseFluids.all(draft.course().id()));
        return imported(draft.course(), file(FluidFile.write(kept)));
    }

    /** Whether the draft has other fluids than a new draft of the version would have. */
    boolean departsFrom(Draft draft, History.Version version) {
        String carried = drafts.fluids(draft);
        String inherited = inherited(version);
        return !carried.equals(inherited)
                && !FluidChange.between(
                                of(draft.course(), inherited).used(),
                                of(draft.course(), carried).used())
                        .isEmpty();
    }

    /** How publishing the draft would change a version's fluids. */
    public List<FluidChange> since(History.Version version, Draft draft) {
        return FluidChange.between(of(version), of(draft).used());
    }

    public List<FluidChange> between(History.Version before, History.Version after) {
        return FluidChange.between(of(before), of(after));
    }

    /** For a stamp, which must not depend on where the fluids came from. */
    public static List<FluidDefinition> inOrder(List<FluidDefinition> fluids) {
        return fluids.stream().sorted(Comparator.comparing(FluidDefinition::id)).toList();
    }

    public static AssignmentFiles.@Nullable Fluids file(String carried) {
        return carried.isEmpty() ? null : new AssignmentFiles.Fluids("the draft's fluids", carried);
    }

    private AssignmentFluids resolve(Course course, AssignmentFiles.@Nullable Fluids file) {
        try {
            return AssignmentFluids.of(file, courseFluids.all(course.id()));
        } catch (AssignmentException e) {
            throw Publisher.refusal(e);
        }
    }
}
