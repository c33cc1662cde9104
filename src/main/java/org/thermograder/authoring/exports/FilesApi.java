package org.thermograder.authoring.exports;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.authoring.drafts.History;
import org.thermograder.courses.Access;
import org.thermograder.courses.publishing.Versions;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.fluids.FluidFile;

@Path("/api/v1/courses/{course}")
@Produces(MediaType.APPLICATION_JSON)
public class FilesApi {
    /**
     * @param fromEditor whether it was published from the editor in the browser, and not from files
     * @param fluids the text of its file of own fluids
     * @param carriesFluids whether those came with it, and were not the course's
     */
    record VersionFiles(
            int version,
            String publishedBy,
            Instant publishedAt,
            boolean fromEditor,
            String yaml,
            Map<String, String> references,
            String fluids,
            boolean carriesFluids) {}

    private final Access access;
    private final Assignments assignments;
    private final History history;
    private final Versions versions;

    FilesApi(Access access, Assignments assignments, History history, Versions versions) {
        this.access = access;
        this.assignments = assignments;
        this.history = history;
        this.versions = versions;
    }

    @GET
    @Path("assignments/{assignment}/files")
    @Operation(summary = "The text of an assignment's newest version, and who published it")
    public VersionFiles newest(@RestPath long course, @RestPath String assignment) {
        History.Version version =
                history.newest(assignments.get(access.instructor(course).course(), assignment));
        AssignmentFiles files = versions.files(version.id());
        return new VersionFiles(
                version.number(),
                version.publisher(),
                version.publishedAt(),
                version.fromEditor(),
                files.yaml(),
                files.references(),
                FluidFile.write(versions.fluids(version.id())),
                version.carriesFluids());
    }
}
