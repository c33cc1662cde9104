package org.thermograder.gradebook.lmsfiles;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Access;
import org.thermograder.courses.Member;
import org.thermograder.gradebook.scores.Gradebook;
import org.thermograder.gradebook.scores.Gradebooks;
import org.thermograder.web.CarriedFiles;
import org.thermograder.web.Downloads;
import org.thermograder.web.Inputs;
import org.thermograder.web.Refusal;
import org.thermograder.web.Turns;
import org.thermograder.web.Uploads;

/** Filling in a Canvas, Moodle or Blackboard file: upload it, choose the columns, download it. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class LmsPages {
    private static final String NEW_COLUMN = "new";

    /** {@code suggested} is the index of the column that has the assignment's name, or -1. */
    record Offer(Gradebook.Column assignment, int suggested) {}

    @CheckedTemplate(basePath = "gradebook")
    record LmsUpload(Member member) implements TemplateInstance {}

    @CheckedTemplate(basePath = "gradebook")
    record LmsColumns(
            Member member,
            String fileName,
            String file,
            LmsMatches matches,
            List<LmsLayout.Target> targets,
            List<Offer> offers)
            implements TemplateInstance {}

    private final Access access;
    private final Gradebooks gradebooks;
    private final Turns turns;

    LmsPages(Access access, Gradebooks gradebooks, Turns turns) {
        this.access = access;
        this.gradebooks = gradebooks;
        this.turns = turns;
    }

    @GET
    @Path("gradebook/lms")
    public TemplateInstance form(@RestPath long course) {
        return new LmsUpload(access.staff(course));
    }

    @POST
    @Path("gradebook/lms")
    public TemplateInstance preview(@RestPath long course, @RestForm @Nullable FileUpload file) {
        Member staff = access.staff(course);
        if (file == null || !Uploads.isChosen(file)) {
            throw Refusal.invalid("file", "Choose the file that you downloaded from your system.");
        }
        turns.takeForReport();
        byte[] bytes = Uploads.bytes(file);
        Gradebook gradebook = gradebooks.of(staff.course());
        LmsFile read = new LmsFile(bytes, gradebook);
        List<Offer> offers = gradebook.columns().stream()
                .map(column -> new Offer(
                        column,
                        read.layout()
                                .targetFor(column)
                                .map(LmsLayout.Target::index)
                                .orElse(-1)))
                .toList();
        return new LmsColumns(
                staff,
                file.fileName(),
                CarriedFiles.toHiddenField(bytes),
                read.matches(),
                read.layout().targets(),
                offers);
    }

    @POST
    @Path("gradebook/lms/filled")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response fill(@RestPath long course, MultivaluedMap<String, String> form) {
        Member staff = access.staff(course);
        turns.takeForReport();
        Gradebook gradebook = gradebooks.of(staff.course());
        LmsFile file = new LmsFile(CarriedFiles.fromHiddenField(form.getFirst("file")), gradebook);
        List<LmsFile.Choice> choices = gradebook.columns().stream()
                .flatMap(column -> choice(column, file.layout(), form).stream())
                .toList();
        if (choices.isEmpty()) {
            throw Refusal.invalid("Choose a column for at least one assignment.");
        }
        String name = "filled-" + Inputs.optionalLine("fileName", "The file's name", form.getFirst("fileName"));
        return Downloads.of(
                name, file.isWorkbook() ? Downloads.XLSX : "text/csv", file.fill(choices, form.containsKey("guesses")));
    }

    private static Optional<LmsFile.Choice> choice(
            Gradebook.Column assignment, LmsLayout layout, MultivaluedMap<String, String> form) {
        String chosen = Inputs.tidy(form.getFirst("column:" + assignment.id()));
        if (chosen.isEmpty()) {
            return Optional.empty();
        }
        String field = "outOf:" + assignment.id();
        Double outOf = Inputs.number(field, "\"Out of\"", form.getFirst(field));
        if (outOf != null && outOf <= 0) {
            throw Refusal.invalid(field, "\"Out of\" must be above zero.");
        }
        LmsLayout.Target target = chosen.equals(NEW_COLUMN)
                ? null
                : layout.targets().stream()
                        .filter(one -> chosen.equals(String.valueOf(one.index())))
                        .findFirst()
                        .orElseThrow(() -> Refusal.invalid("The file has no such column for scores."));
        return Optional.of(new LmsFile.Choice(assignment, target, outOf));
    }
}
