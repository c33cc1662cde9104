package org.thermograder.courses.people;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.web.Downloads;
import org.thermograder.web.Items;

@Path("/api/v1/courses/{course}")
@Produces(MediaType.APPLICATION_JSON)
public class RosterApi {
    record PersonView(long id, String email, String name, Member.Role role, String section) {}

    private final Access access;
    private final Enrolments enrolments;
    private final Rosters rosters;

    RosterApi(Access access, Enrolments enrolments, Rosters rosters) {
        this.access = access;
        this.enrolments = enrolments;
        this.rosters = rosters;
    }

    @GET
    @Path("roster")
    @Operation(summary = "Everyone in the course")
    public Items<PersonView> list(@RestPath long course) {
        return Items.all(enrolments.everyone(access.staff(course).course()).stream()
                .map(one -> new PersonView(
                        one.person().id(), one.person().email(), one.person().name(), one.role(), one.section()))
                .toList());
    }

    @PUT
    @Path("roster")
    @Consumes({"text/*", Downloads.XLSX, "application/vnd.ms-excel", MediaType.APPLICATION_OCTET_STREAM})
    @Operation(summary = "Add the students of a CSV or xlsx file; `domain` makes emails of user names")
    public Rosters.Imported add(@RestPath long course, @RestQuery @Nullable String domain, byte @Nullable [] file) {
        Course own = access.instructor(course).course();
        return rosters.add(
                own,
                RosterReader.read(requireNonNullElse(file, new byte[0]), domain).entries(),
                true,
                null);
    }
}
