package org.thermograder.courses.publishing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.thermograder.assignment.Assignment;
import org.thermograder.assignment.format.AssignmentFiles;
import org.thermograder.courses.Access;
import org.thermograder.courses.Member;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Policy;
import org.thermograder.courses.rules.Published;
import org.thermograder.courses.rules.Rules;
import org.thermograder.web.Refusal;

/** Publishing bundled and uploaded assignments. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class PublishPages {

    record Offer(Assignment assignment, boolean published) {}

    @CheckedTemplate(basePath = "courses")
    record Publish(Member member, List<Offer> offers, long newestVersionId) implements TemplateInstance {}

    @CheckedTemplate(basePath = "courses")
    record Publications(Member member, List<Publisher.Publication> publications) implements TemplateInstance {}

    private final Access access;
    private final Assignments assignments;
    private final BundledAssignments bundled;
    private final Publisher publisher;
    private final Rules rules;
    private final UploadGuards guards;

    PublishPages(
            Access access,
            Assignments assignments,
            BundledAssignments bundled,
            Publisher publisher,
            Rules rules,
            UploadGuards guards) {
        this.access = access;
        this.assignments = assignments;
        this.bundled = bundled;
        this.publisher = publisher;
        this.rules = rules;
        this.guards = guards;
    }

    @GET
    @Path("publish")
    public TemplateInstance form(@RestPath long course) {
        Member instructor = access.instructor(course);
        List<Published> all = assignments.all(instructor.course());
        List<String> published = all.stream().map(Published::slug).toList();
        return new Publish(
                instructor,
                bundled.all().stream()
                        .map(item -> new Offer(
                                item.assignment(),
                                published.contains(item.assignment().id())))
                        .toList(),
                all.stream().mapToLong(Published::versionId).max().orElse(0));
    }

    @POST
    @Path("publish/bundled")
    @Transactional
    public TemplateInstance publishBundled(
            @RestPath long course, @RestForm List<String> ids, @RestForm @Nullable String opens) {
        Member instructor = access.instructor(course);
        if (ids.isEmpty()) {
            throw Refusal.invalid("Tick at least one assignment.");
        }
        return new Publications(
                instructor,
                ids.stream()
                        .map(id -> holdBack(
                                instructor,
                                publisher.publishChecked(
                                        instructor, bundled.get(id).files()),
                                opens))
                        .toList());
    }

    /** All of the uploaded assignments are published, or none. */
    @POST
    @Path("publish/upload")
    @Transactional
    public TemplateInstance publishUpload(
            @RestPath long course,
            @RestForm List<FileUpload> files,
            @RestForm @Nullable String opens,
            @RestForm @Nullable Long replaceUpTo) {
        Member instructor = access.instructor(course);
        Publisher.Guard guard = guards.of(instructor, replaceUpTo);
        Map<String, Publisher.Publication> bySlug = new LinkedHashMap<>();
        for (AssignmentFiles assignment : AssignmentArchive.read(files)) {
            Publisher.Publication publication = publisher.publish(instructor, null, assignment, null, guard);
            String slug = publication.assignment().slug();
            if (bySlug.put(slug, holdBack(instructor, publication, opens)) != null) {
                throw Refusal.invalid("files", "Nothing was published. Two of the files have the id \"" + slug + "\".");
            }
        }
        return new Publications(instructor, List.copyOf(bySlug.values()));
    }

    private Publisher.Publication holdBack(
            Member instructor, Publisher.Publication publication, @Nullable String opens) {
        if (publication.isNew()) {
            rules.change(
                    instructor,
                    publication.assignment(),
                    Policy.opening(instructor.course().parseTime("opens", opens)));
        }
        return publication;
    }
}
