package dev.appfeed.internal.kind.pod;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.internal.syntax.yaml.Mapping;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One network interface of a pod.
 *
 * @param expose null if the key is absent, which the feed keeps apart from an empty list
 * @param extras unknown keys, which pass into the feed
 */
public record Network(
        String name,
        Type type,
        LocalizedText description,
        @Nullable List<String> expose,
        List<Mapping.Entry> extras) {

    /** What a pod gets if it declares no network. */
    public static final Network DEFAULT = new Network(
            "default",
            Type.VLAN,
            LocalizedText.english("The network that the app joins.")
                    .with("fr", "Le réseau auquel l’application se connecte."),
            null,
            List.of());

    List<String> ports() {
        return expose == null ? List.of() : expose;
    }

    /** A VLAN that is chosen at installation, or a dedicated interface of the host. */
    public enum Type {
        VLAN,
        PORT
    }
}
