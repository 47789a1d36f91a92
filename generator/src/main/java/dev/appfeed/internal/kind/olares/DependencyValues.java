package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.model.Dependency;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The addresses of the apps that an app depends on. Olares takes them from what is installed, which appfeed cannot see,
 * so it answers for each name that a template asks for, as if the first dependency were shared and had that Service.
 */
final class DependencyValues {
    private static final int PORT = 80;
    private static final Pattern READ = Pattern.compile("\\.Values\\.(svcs|deps?)\\b");
    private static final Pattern KEY = Pattern.compile("[.\"]([A-Za-z0-9-]{1,63}+)_(?:host|ports?)\\b");

    private DependencyValues() {}

    static void add(ValuesBuilder values, Installation installation, Charts charts) {
        // Olares' code says dep and _ports, and its documentation deps and _port.
        List<ValuesBuilder> entrances = List.of(values.map("dep"), values.map("deps"));
        ValuesBuilder services = values.map("svcs");
        String provider = installation.manifest().dependencies().stream()
                .filter(dependency -> dependency.type().equals(Dependency.APPLICATION))
                .map(Dependency::name)
                .findFirst()
                .orElse(installation.app());
        String namespace = Placement.Scope.SHARED.namespace(provider, installation.user());
        List<Scalar> ports = List.of(values.tree().number(PORT));
        for (String name : namesAskedFor(charts)) {
            String host = name + "." + namespace;
            entrances.forEach(map -> map.text(name + "_host", host).number(name + "_port", PORT));
            services.text(name + "_host", host).list(name + "_ports", ports).list(name + "_port", ports);
        }
    }

    private static List<String> namesAskedFor(Charts charts) {
        return charts.templates().stream()
                .map(SourceText::text)
                .filter(text -> READ.matcher(text).find())
                .flatMap(text -> KEY.matcher(text).results().map(key -> key.group(1)))
                .distinct()
                .toList();
    }
}
