package org.thermograder.explorer.views;

import java.util.List;
import org.thermograder.thermo.Branch;
import org.thermograder.web.Refusal;

/** The explorer's views. */
public final class Views {
    private static final List<View> ALL = List.of(
            new EnvelopeView(),
            new SurfaceView(),
            new IsothermView(),
            new FugacityView(),
            new BracketingView(),
            new StateView(),
            new SaturationTableView(),
            new OnePhaseTableView(Branch.VAPOR),
            new OnePhaseTableView(Branch.LIQUID),
            new ConverterView(),
            new InterpolatorView());

    /**
     * How a view is known.
     *
     * @param id its name in addresses
     * @param tablesFirst whether its tables matter more than its plots
     */
    public record Title(String id, String name, String summary, boolean tablesFirst) {}

    private Views() {}

    public static List<Title> titles() {
        return ALL.stream().map(View::title).toList();
    }

    public static Title title(String id) {
        return get(id).title();
    }

    public static View get(String id) {
        return ALL.stream()
                .filter(view -> view.title().id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("The explorer has no such view."));
    }
}
