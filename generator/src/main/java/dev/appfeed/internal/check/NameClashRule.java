package dev.appfeed.internal.check;

import static java.util.Objects.requireNonNull;

import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.model.Rendering;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Two instances in one environment must not render the same resource: applying the second would replace the first. */
final class NameClashRule {
    private NameClashRule() {}

    /** {@code problemsOf} gives the problems of an app by its name. */
    static void check(List<CheckedApp> apps, Function<String, Problems> problemsOf) {
        var owners = new HashMap<List<String>, Instance>();
        for (Rendering rendered :
                apps.stream().flatMap(app -> app.renderings().stream()).toList()) {
            Instance instance = rendered.instance();
            for (List<String> claim : claims(rendered).toList()) {
                Instance other = owners.putIfAbsent(claim, instance);
                if (other != null && !other.name().equals(instance.name())) {
                    problemsOf
                            .apply(instance.app())
                            .add(
                                    Rule.INSTANCE_NAME_CLASH,
                                    requireNonNull(instance.at()),
                                    other.id() + " also renders the " + claim.get(2)
                                            + ", so applying one replaces the other",
                                    "take the resource's name from a variable, or apply each to a namespace of its own");
                }
            }
        }
    }

    /** The environment, namespace, and kind and name of each resource of an instance that has a file. */
    static Stream<List<String>> claims(Rendering rendered) {
        Instance instance = rendered.instance();
        return rendered.resources().stream()
                .filter(resource -> instance.at() != null && resource instanceof Mapping)
                .map(Mapping.class::cast)
                .filter(map -> !metadata(map, "name").isEmpty())
                .map(map -> List.of(
                        instance.environment().name(),
                        metadata(map, "namespace"),
                        map.text("kind").orElse("") + " " + Messages.quoted(metadata(map, "name"))));
    }

    private static String metadata(Mapping resource, String key) {
        return resource.mapping("metadata")
                .flatMap(metadata -> metadata.scalar(key))
                .map(Scalar::text)
                .orElse("");
    }
}
