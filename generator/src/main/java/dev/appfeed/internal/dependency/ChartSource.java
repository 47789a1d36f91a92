package dev.appfeed.internal.dependency;

/** Supplies the dependencies that are not in the library. Thread-safe. */
@FunctionalInterface
public interface ChartSource {
    /** For a chart that must be complete as it is. */
    ChartSource NONE = (chart, wanted) -> {
        throw new DependencyException("it is not in charts/", "run `helm dependency build` in the chart's folder");
    };

    /** The archive for one dependency of the chart in this folder. */
    PackedChart find(Folder chart, Requirement wanted) throws DependencyException;
}
