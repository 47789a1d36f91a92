package dev.appfeed.internal.review;

import dev.appfeed.internal.kubernetes.Quantities;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Spells a part of a resource so that it differs from another only if the API server would store them differently. */
final class ServerDefaults {
    /** By the last key of a field's path. */
    private static final Map<String, String> DEFAULTS = Map.ofEntries(
            Map.entry("podManagementPolicy", "OrderedReady"),
            Map.entry("completionMode", "NonIndexed"),
            Map.entry("volumeMode", "Filesystem"),
            Map.entry("reclaimPolicy", "Delete"),
            Map.entry("volumeBindingMode", "Immediate"),
            Map.entry("preemptionPolicy", "PreemptLowerPriority"),
            Map.entry("attachRequired", "true"),
            Map.entry("type", "Opaque"),
            Map.entry("apiGroup", "rbac.authorization.k8s.io"),
            Map.entry("apiVersion", "v1"),
            Map.entry("kind", "PersistentVolumeClaim"),
            Map.entry("protocol", "TCP"),
            Map.entry("scheme", "HTTP"),
            Map.entry("restartPolicy", "Always"),
            Map.entry("dnsPolicy", "ClusterFirst"),
            Map.entry("schedulerName", "default-scheduler"),
            Map.entry("terminationGracePeriodSeconds", "30"),
            Map.entry("terminationMessagePath", "/dev/termination-log"),
            Map.entry("terminationMessagePolicy", "File"),
            Map.entry("defaultMode", "420"),
            Map.entry("readOnly", "false"),
            Map.entry("hostNetwork", "false"));

    private ServerDefaults() {}

    /** Null if the value is what an absent field means. */
    static @Nullable Node without(String key, @Nullable Node value) {
        if (value instanceof Scalar scalar) {
            // Empty text asks for no storage class.
            boolean unset = scalar.isNull()
                    || (scalar.text().isEmpty() && !key.equals("storageClassName"))
                    || scalar.canonicalText().equals(DEFAULTS.get(key));
            return unset
                    ? null
                    : key.matches("storage|cpu|memory|ephemeral-storage|sizeLimit")
                            ? Quantities.parse(scalar.text())
                                    .<Node>map(amount ->
                                            Nodes.of(amount.stripTrailingZeros().toString()))
                                    .orElse(scalar)
                            : scalar;
        }
        if (value instanceof Sequence list) {
            return list.items().isEmpty()
                    ? null
                    : Nodes.list(list.items().stream()
                            .map(item -> Objects.requireNonNullElse(without("", item), Nodes.EMPTY)));
        }
        var kept = new Nodes.Builder();
        Image image = Image.parse(Nodes.text(value, "image"));
        String usualPull = image.tag().equals("latest") && !image.pinned() ? "Always" : "IfNotPresent";
        Nodes.entries(value).forEach((name, inner) -> {
            if (!name.equals("status")
                    && !(name.equals("imagePullPolicy") && Nodes.yaml(inner).equals(usualPull))) {
                kept.put(name, without(name, inner));
            }
        });
        Mapping map = kept.build();
        return map.entries().isEmpty() ? null : map;
    }
}
