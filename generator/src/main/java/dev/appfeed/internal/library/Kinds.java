package dev.appfeed.internal.library;

import dev.appfeed.api.AppKind;
import dev.appfeed.internal.kind.Kind;
import dev.appfeed.internal.kind.chart.ChartKind;
import dev.appfeed.internal.kind.greatbear.GreatBearKind;
import dev.appfeed.internal.kind.olares.OlaresKind;
import dev.appfeed.internal.kind.pod.PodKind;
import dev.appfeed.internal.kind.strongly.StronglyKind;
import java.util.List;

/** The kinds of app that appfeed has. Nothing else outside their packages names one. */
public final class Kinds {
    /** The first that fits a folder decides. */
    public static final List<Kind> ALL =
            List.of(new OlaresKind(), new GreatBearKind(), new ChartKind(), new StronglyKind(), new PodKind());

    private Kinds() {}

    public static Kind of(AppKind kind) {
        return ALL.stream()
                .filter(known -> known.name().equals(kind.label()))
                .findFirst()
                .orElseThrow();
    }
}
