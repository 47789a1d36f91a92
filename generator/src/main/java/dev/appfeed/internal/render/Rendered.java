package dev.appfeed.internal.render;

import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.source.yaml.Node;
import dev.appfeed.internal.values.Setting;
import java.util.List;
import java.util.Map;

/**
 * What one instance comes to.
 *
 * @param resources Kubernetes resources, in the order in which to apply them
 * @param files anything else that its platform makes, by relative path
 */
public record Rendered(Instance instance, List<Setting> settings, List<Node> resources, Map<String, String> files) {}
