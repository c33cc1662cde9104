package org.thermograder.gradebook.statistics;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.thermograder.attempts.work.ClassWorkReader;
import org.thermograder.courses.Access;
import org.thermograder.courses.Course;
import org.thermograder.courses.Member;
import org.thermograder.courses.people.Enrolments;
import org.thermograder.courses.rules.Assignments;
import org.thermograder.courses.rules.Published;
import org.thermograder.gradebook.matching.VariantMatches;
import org.thermograder.reports.ClassWork;
import org.thermograder.web.Turns;

/** What the class's answers to an assignment show. */
@Path("/courses/{course}")
@Produces(MediaType.TEXT_HTML)
public class StatisticsPages {
    @CheckedTemplate(basePath = "gradebook")
    record StatisticsPage(Member member, Published assignment, Statistics statistics) implements TemplateInstance {}

    @CheckedTemplate(basePath = "gradebook")
    record MatchesPage(Member member, Published assignment, VariantMatches.Matches matches)
            implements TemplateInstance {}

    private final Access access;
    private final Assignments assignments;
    private final Enrolments enrolments;
    private final ClassWorkReader works;
    private final Turns turns;
    private final StatisticsReader statistics;
    private final VariantMatches matches;

    StatisticsPages(
            Access access,
            Assignments assignments,
            Enrolments enrolments,
            ClassWorkReader works,
            Turns turns,
            StatisticsReader statistics,
            VariantMatches matches) {
        this.access = access;
        this.assignments = assignments;
        this.enrolments = enrolments;
        this.works = works;
        this.turns = turns;
        this.statistics = statistics;
        this.matches = matches;
    }

    @GET
    @Path("assignments/{slug}/statistics")
    public TemplateInstance statistics(
            @RestPath long course,
            @RestPath String slug,
            @RestQuery @DefaultValue("") String from,
            @RestQuery int stuck) {
        Member staff = access.staff(course);
        ClassWork work = classWork(staff.course(), slug);
        return new StatisticsPage(staff, work.assignment(), statistics.of(work, new Statistics.Part(from, stuck)));
    }

    @GET
    @Path("assignments/{slug}/matches")
    public TemplateInstance matches(@RestPath long course, @RestPath String slug) {
        Member staff = access.staff(course);
        ClassWork work = classWork(staff.course(), slug);
        return new MatchesPage(staff, work.assignment(), matches.in(work));
    }

    private ClassWork classWork(Course course, String slug) {
        Published assignment = assignments.get(course, slug);
        turns.takeForReport();
        return new ClassWork(assignment, enrolments.students(course), works);
    }
}
