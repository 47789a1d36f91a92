package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.syntax.yaml.Mapping;
import java.util.SortedMap;

/** What a chart's archive would hold, dependencies included. */
record ChartContent(Mapping metadata, SortedMap<String, byte[]> files, Chart.Supplied supplied) {}
