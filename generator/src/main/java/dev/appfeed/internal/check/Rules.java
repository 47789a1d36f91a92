package dev.appfeed.internal.check;

import dev.appfeed.internal.kubernetes.ResourceRule;
import java.util.List;

/** The rules that hold for every kind of app. Those of one kind are in its own package. */
public record Rules(
        List<AppRule> app, List<InstanceRule> instance, List<ResourceRule> resource, List<LibraryRule> library) {
    public static final Rules ALL = new Rules(
            List.of(new DefaultValueRule(), new SingletonRule(), new LibraryChartRule()),
            List.of(new ArchitectureRule()),
            List.of(),
            List.of(new ChartNameRule(), new DependencyRule(), new NameClashRule(), new UnusedVariablesRule()));
}
