package org.thermograder.courses.publishing;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.assignment.format.AssignmentException;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.courses.Access;
import org.thermograder.courses.Member;
import org.thermograder.courses.people.Enrolments;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Extension;
import org.thermograder.courses.rules.Policy;
import org.thermograder.courses.rules.PolicyInput;
import org.thermograder.courses.rules.Published;
import org.thermograder.courses.rules.Rules;
import org.thermograder.grading.check.Severity;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;

@Path("/api/v1/courses/{course}")
@Produces(MediaType.APPLICATION_JSON)
public class AssignmentsApi {
    /**
     * @param fluids the text of a file of own fluids
     * @param baseVersion the newest version that the caller knows of, or 0 if they know of none
     */
    record Upload(
            @Nullable String yaml,
            @Nullable Map<String, @Nullable String> references,
            @Nullable String fluids,
            @Nullable PolicyInput policy,
            @Nullable Integer baseVersion) {
        void requireSeen(Published current) {
            if (baseVersion != null && baseVersion != current.version()) {
                throw Publisher.unseen("The newest version of \"" + current.slug() + "\" is " + current.version()
                        + ", not " + baseVersion + ". Take in its changes first.");
            }
        }
    }

    record Remark(
            String code, @Nullable String problem, @Nullable String task, String file, int line, String message) {}

    record PublicationView(int version, List<Remark> warnings, List<Remark> notes) {}

    record ExtensionInput(@Nullable String due, int extraAttempts) {}

    private final Access access;
    private final Assignments assignments;
    private final Enrolments enrolments;
    private final Publisher publisher;
    private final Rules rules;

    AssignmentsApi(Access access, Assignments assignments, Enrolments enrolments, Publisher publisher, Rules rules) {
        this.access = access;
        this.assignments = assignments;
        this.enrolments = enrolments;
        this.publisher = publisher;
        this.rules = rules;
    }

    @PUT
    @Path("assignments/{assignment}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "Check and publish an assignment: 201 if it is new, 200 if not, 422 if the check fails, 409 if `baseVersion` is not the newest")
    public RestResponse<PublicationView> publish(
            @RestPath long course, @RestPath String assignment, @Nullable Upload body) {
        Member instructor = access.instructor(course);
        Upload upload = Inputs.body(body);
        Policy policy = upload.policy() == null ? null : upload.policy().toPolicy(instructor.course());
        Publisher.Publication publication = publisher.publish(
                instructor, assignment, files(assignment + ".yaml", upload), policy, upload::requireSeen);
        return RestResponse.status(
                publication.isNew() ? RestResponse.Status.CREATED : RestResponse.Status.OK,
                new PublicationView(
                        publication.assignment().version(),
                        remarks(publication, Severity.WARNING),
                        remarks(publication, Severity.NOTE)));
    }

    @PUT
    @Path("assignments/{assignment}/policy")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace an assignment's rules")
    public Policy changePolicy(@RestPath long course, @RestPath String assignment, @Nullable PolicyInput body) {
        Member instructor = access.instructor(course);
        Policy policy = Inputs.body(body).toPolicy(instructor.course());
        rules.change(instructor, assignments.get(instructor.course(), assignment), policy);
        return policy;
    }

    @PUT
    @Path("assignments/{assignment}/extensions/{email}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace one student's extension; an empty object takes it away")
    public Extension extend(
            @RestPath long course, @RestPath String assignment, @RestPath String email, @Nullable ExtensionInput body) {
        Member staff = access.staff(course);
        ExtensionInput input = Inputs.body(body);
        Extension extension = new Extension(staff.course().parseTime("due", input.due()), input.extraAttempts());
        Person student = enrolments.withEmail(staff.course(), email).person();
        rules.extend(staff, assignments.get(staff.course(), assignment), student, extension);
        return extension;
    }

    /** Keeps only the scripts that the YAML names. */
    private static AssignmentFiles files(String name, Upload upload) {
        if (upload.yaml() == null) {
            throw Refusal.invalid("yaml", "The body needs \"yaml\", the text of the assignment file.");
        }
        Map<String, String> references = new LinkedHashMap<>();
        try {
            for (String path : AssignmentFiles.referencePaths(name, upload.yaml())) {
                String script =
                        upload.references() == null ? null : upload.references().get(path);
                if (script != null) {
                    references.put(path, script);
                }
            }
        } catch (AssignmentException e) {
            throw Publisher.refusal(e);
        }
        String fluids = upload.fluids();
        return new AssignmentFiles(
                name, upload.yaml(), references, fluids == null ? null : new AssignmentFiles.Fluids("fluids", fluids));
    }

    private static List<Remark> remarks(Publisher.Publication publication, Severity severity) {
        return publication.findings().stream()
                .filter(found -> found.severity() == severity)
                .map(found -> new Remark(
                        found.code(), found.problem(), found.task(), found.file(), found.line(), found.message()))
                .toList();
    }
}
