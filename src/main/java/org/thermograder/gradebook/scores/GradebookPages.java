package org.thermograder.gradebook.scores;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.sheets.SheetWriter;
import org.thermograder.web.Downloads;
import org.thermograder.web.Inputs;
import org.thermograder.web.TemplateFormats;
import org.thermograder.web.Turns;

/** The gradebook as a page and as a file. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class GradebookPages {
    private static final int PAGE_LINES = 400;

    /** A wide gradebook has fewer lines on a page. */
    private static final int PAGE_CELLS = 8_000;

    enum Format {
        CSV,
        XLSX
    }

    /** What the address asks for; "" asks for all. */
    record Filter(String assignment, String section, String search) {
        static Filter of(UriInfo address) {
            MultivaluedMap<String, String> query = address.getQueryParameters();
            return new Filter(
                    Inputs.tidy(query.getFirst("assignment")),
                    Inputs.tidy(query.getFirst("section")),
                    Inputs.optionalLine("search", "The search", query.getFirst("search")));
        }

        public String query() {
            return "assignment=" + URLEncoder.encode(assignment, UTF_8) + "&section="
                    + URLEncoder.encode(section, UTF_8) + "&search=" + URLEncoder.encode(search, UTF_8);
        }
    }

    @CheckedTemplate(basePath = "gradebook")
    record GradebookPage(
            Member member,
            Gradebook gradebook,
            List<Gradebook.Line> shown,
            Filter filter,
            List<Published> assignments,
            List<String> sections,
            int current,
            int pages)
            implements TemplateInstance {}

    private final Access access;
    private final Assignments assignments;
    private final Gradebooks gradebooks;
    private final Turns turns;

    GradebookPages(Access access, Assignments assignments, Gradebooks gradebooks, Turns turns) {
        this.access = access;
        this.assignments = assignments;
        this.gradebooks = gradebooks;
        this.turns = turns;
    }

    @GET
    @Path("gradebook")
    public TemplateInstance show(@RestPath long course, @RestQuery int page, UriInfo address) {
        Member staff = access.staff(course);
        Filter filter = Filter.of(address);
        Gradebook whole = read(staff.course(), filter);
        Gradebook gradebook = whole.filtered(filter.section(), filter.search());
        int lines = Math.max(
                1, Math.min(PAGE_LINES, PAGE_CELLS / (1 + gradebook.columns().size())));
        int pages = Math.max(1, (gradebook.lines().size() + lines - 1) / lines);
        int current = Math.max(1, Math.min(page, pages));
        List<Gradebook.Line> shown = gradebook.lines().stream()
                .skip((current - 1L) * lines)
                .limit(lines)
                .toList();
        return new GradebookPage(
                staff, gradebook, shown, filter, assignments.all(staff.course()), whole.sections(), current, pages);
    }

    @GET
    @Path("gradebook/export")
    public Response export(@RestPath long course, @RestQuery @DefaultValue("csv") String format, UriInfo address) {
        Course own = access.staff(course).course();
        Filter filter = Filter.of(address);
        Gradebook gradebook = read(own, filter).filtered(filter.section(), filter.search());
        String name = Inputs.tidy(own.title() + " " + filter.assignment() + " " + filter.section() + " grades");
        return switch (Inputs.option("format", format, Format.class)) {
            case CSV ->
                Downloads.of(name + ".csv", Downloads.CSV, SheetWriter.csv(gradebook.toRows(Gradebook.Column::id)));
            case XLSX ->
                Downloads.of(
                        name + ".xlsx",
                        Downloads.XLSX,
                        SheetWriter.xlsx("Grades", gradebook.toRows(GradebookPages::heading)));
        };
    }

    private static String heading(Gradebook.Column column) {
        return column.title() + " (out of " + TemplateFormats.points(column.maxScore()) + ")";
    }

    private Gradebook read(Course course, Filter filter) {
        turns.takeForReport();
        return filter.assignment().isEmpty()
                ? gradebooks.of(course)
                : gradebooks.of(course, assignments.get(course, filter.assignment()));
    }
}
