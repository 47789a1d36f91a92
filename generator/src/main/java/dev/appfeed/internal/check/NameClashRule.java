package dev.appfeed.internal.check;

import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Wording;
import dev.appfeed.internal.render.Rendered;
import dev.appfeed.internal.source.yaml.Mapping;
import dev.appfeed.internal.source.yaml.Node;
import dev.appfeed.internal.source.yaml.Scalar;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;

/** Two instances in one environment must not render the same resource: applying the second would replace the first. */
final class NameClashRule {
    private NameClashRule() {}

    /** {@code problemsOf} gives the problems of an app by its name. */
    static void check(List<CheckedApp> apps, Function<String, Problems> problemsOf) {
        var owners = new HashMap<List<String>, Instance>();
        for (Rendered rendered :
                apps.stream().flatMap(app -> app.renderings().stream()).toList()) {
            Instance instance = rendered.instance();
            Place at = instance.at();
            for (Node resource : rendered.resources()) {
                if (at != null
                        && resource instanceof Mapping map
                        && !metadata(map, "name").isEmpty()) {
                    String name = map.text("kind").orElse("") + " " + Wording.quoted(metadata(map, "name"));
                    Instance other = owners.putIfAbsent(
                            List.of(instance.environment().name(), metadata(map, "namespace"), name), instance);
                    if (other != null && !other.name().equals(instance.name())) {
                        problemsOf
                                .apply(instance.app())
                                .add(
                                        Rule.INSTANCE_NAME_CLASH,
                                        at,
                                        other.id() + " also renders the " + name
                                                + ", so applying one replaces the other",
                                        "take the resource's name from a variable, or apply each to a namespace of its own");
                    }
                }
            }
        }
    }

    private static String metadata(Mapping resource, String key) {
        return resource.mapping("metadata")
                .flatMap(metadata -> metadata.scalar(key))
                .map(Scalar::text)
                .orElse("");
    }
}
