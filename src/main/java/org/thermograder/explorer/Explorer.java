package org.thermograder.explorer;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thermograder.courses.Member;
import org.thermograder.explorer.views.Query;
import org.thermograder.fluids.CourseFluids;
import org.thermograder.web.Downloads;
import org.thermograder.web.Refusal;
import org.thermograder.web.Turns;

/** The one way to a view's numbers, so that pages, the API and downloads obey one rule. */
@Singleton
class Explorer {
    private final ExplorerRules rules;
    private final CourseFluids fluids;
    private final Turns turns;

    Explorer(ExplorerRules rules, CourseFluids fluids, Turns turns) {
        this.turns = turns;
        this.rules = rules;
        this.fluids = fluids;
    }

    Query query(Member member, String view, Map<String, List<String>> parameters) {
        Query query = new Query(view, parameters, fluids.catalog(member.course().id()));
        Optional<String> obstacle = rules.obstacle(member);
        if (obstacle.isPresent()) {
            throw Refusal.of(403, "explorer-off", obstacle.get());
        }
        turns.takeForExplorer();
        return query;
    }

    /** {@code file} is "TABLE.csv" or "TABLE.xlsx", or "all.xlsx" for a workbook of every table. */
    Response download(Member member, String view, String file, Map<String, List<String>> parameters) {
        Query query = query(member, view, parameters);
        String table = file.replaceFirst("\\.(csv|xlsx)$", "");
        if (table.equals(file)) {
            throw Refusal.notFound("A download's name is that of a table, and then .csv or .xlsx.");
        }
        String name = view + "-" + file;
        return file.endsWith(".csv")
                ? Downloads.of(name, Downloads.CSV, query.display().csv(table))
                : Downloads.of(
                        name,
                        Downloads.XLSX,
                        table.equals("all")
                                ? query.display().workbook()
                                : query.display().xlsx(table));
    }
}
