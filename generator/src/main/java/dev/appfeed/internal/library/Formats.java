package dev.appfeed.internal.library;

import dev.appfeed.internal.format.Format;
import dev.appfeed.internal.format.chart.ChartFormat;
import dev.appfeed.internal.format.greatbear.GreatBearFormat;
import dev.appfeed.internal.format.olares.OlaresFormat;
import dev.appfeed.internal.format.pod.PodFormat;
import dev.appfeed.internal.format.strongly.StronglyFormat;
import java.util.List;

/** The kinds of app. */
final class Formats {
    /** The first that fits a folder decides. */
    static final List<Format> IN_ORDER = List.of(
            new OlaresFormat(), new GreatBearFormat(), new ChartFormat(), new StronglyFormat(), new PodFormat());

    private Formats() {}
}
