package dev.appfeed.internal.kind.strongly;

import dev.appfeed.feed.Release;
import dev.appfeed.internal.model.Platform;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Span;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The variables that Strongly sets in every app. */
final class PlatformVariables {
    static final List<String> NAMES = List.of(
            "STRONGLY_URL",
            "STRONGLY_HOST",
            "STRONGLY_APP_ID",
            "STRONGLY_SERVICES",
            "STRONGLY_CPU",
            "STRONGLY_MEMORY",
            "STRONGLY_DISK");

    private PlatformVariables() {}

    static List<Platform.Supplied> of(Release.Strongly service, Span at) {
        return NAMES.stream()
                .map(name -> new Platform.Supplied(
                        // The services' connection details include their passwords.
                        Variable.text(
                                name, at, name.equals("STRONGLY_SERVICES") ? Set.of(Variable.Trait.SECRET) : Set.of()),
                        instance -> value(name, instance, service)))
                .toList();
    }

    private static String value(String name, String instance, Release.Strongly service) {
        return switch (name) {
            case "STRONGLY_URL" -> "/api/proxy/" + instance;
            case "STRONGLY_APP_ID" -> instance;
            case "STRONGLY_SERVICES" -> "{}";
            case "STRONGLY_CPU" -> allowance(service, "cpu");
            case "STRONGLY_MEMORY" -> allowance(service, "memory");
            case "STRONGLY_DISK" -> allowance(service, "disk");
            default -> "";
        };
    }

    private static String allowance(Release.Strongly service, String resource) {
        return Stream.of(resource + "_limit", resource, resource + "_request")
                .flatMap(key -> Stream.ofNullable(service.resources().get(key)))
                .findFirst()
                .orElse("");
    }
}
