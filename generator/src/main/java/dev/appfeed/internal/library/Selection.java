package dev.appfeed.internal.library;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The part of a library that a run is about.
 *
 * @param apps each with all its instances
 * @param instances more of those, by {@code env/name}
 * @param environments those whose facts count, each with all its instances
 */
public record Selection(boolean everything, Set<String> apps, Set<String> instances, Set<String> environments) {
    public static final Selection ALL = new Selection(true, Set.of(), Set.of(), Set.of());
    public static final Selection NONE = new Selection(false, Set.of(), Set.of(), Set.of());

    public Selection withApps(Collection<String> more) {
        return new Selection(
                everything,
                Stream.concat(apps.stream(), more.stream()).collect(Collectors.toSet()),
                instances,
                environments);
    }

    public boolean hasApp(String name) {
        return everything || apps.contains(name);
    }

    public boolean hasEnvironment(String name) {
        return everything || environments.contains(name);
    }

    public boolean hasInstance(String environment, String name, String app) {
        return hasApp(app) || hasEnvironment(environment) || instances.contains(environment + "/" + name);
    }
}
