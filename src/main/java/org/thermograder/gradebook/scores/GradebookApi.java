package org.thermograder.gradebook.scores;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.thermograder.accounts.Person;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.sheets.ComputedList;
import org.thermograder.sheets.SheetWriter;
import org.thermograder.web.Downloads;
import org.thermograder.web.Items;
import org.thermograder.web.Turns;

@Path("/api/v1/courses/{course}")
public class GradebookApi {
    private static final MediaType CSV = new MediaType("text", "csv");

    /** {@code scores} has every assignment by its id, with null where the student has no score. */
    record StudentScores(
            String email,
            String name,
            String section,
            Map<String, @Nullable Double> scores,
            @Nullable Double total) {
        static StudentScores of(Gradebook.Line line) {
            Map<String, @Nullable Double> scores = new LinkedHashMap<>();
            line.cells().forEach(cell -> scores.put(cell.column().id(), cell.score()));
            Person person = line.student().person();
            return new StudentScores(
                    person.email(), person.name(), line.student().section(), scores, line.total());
        }
    }

    private final Access access;
    private final Gradebooks gradebooks;
    private final Turns turns;

    GradebookApi(Access access, Gradebooks gradebooks, Turns turns) {
        this.access = access;
        this.gradebooks = gradebooks;
        this.turns = turns;
    }

    @GET
    @Path("gradebook")
    @Produces({MediaType.APPLICATION_JSON, "text/csv"})
    @Operation(summary = "Every student's score in every assignment, as JSON or, by Accept, as CSV")
    public Response gradebook(@RestPath long course, HttpHeaders headers) {
        Course own = access.staff(course).course();
        turns.takeForReport();
        Gradebook gradebook = gradebooks.of(own);
        if (prefersCsv(headers)) {
            return Downloads.of(
                    "gradebook.csv", Downloads.CSV, SheetWriter.csv(gradebook.toRows(Gradebook.Column::id)));
        }
        List<Gradebook.Line> lines = gradebook.lines();
        return Response.ok(
                        Items.all(new ComputedList<>(lines.size(), at -> StudentScores.of(lines.get(at)))),
                        MediaType.APPLICATION_JSON)
                .build();
    }

    private static boolean prefersCsv(HttpHeaders headers) {
        return headers.getAcceptableMediaTypes().stream()
                .takeWhile(type -> !type.isCompatible(MediaType.APPLICATION_JSON_TYPE))
                .anyMatch(CSV::isCompatible);
    }
}
