package dev.appfeed.internal.review;

import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.verdict.Phrase;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the data that an installation would leave behind. */
final class Volumes {
    /** The keys of volumes that are scratch space or are filled from elsewhere, so that nothing is lost with them. */
    private static final Set<String> WITHOUT_DATA =
            Set.of("name", "emptyDir", "ephemeral", "configMap", "secret", "projected", "downwardAPI", "image");

    private Volumes() {}

    static Stream<Phrase> lost(RenderedApp before, RenderedApp after) {
        Set<Phrase> kept = storage(after);
        return Stream.concat(
                storage(before).stream()
                        .filter(volume -> !kept.contains(volume))
                        .map(volume -> volume.then(Phrase.of(" is no longer mounted"))),
                before.resources().entrySet().stream()
                        .filter(was -> !after.resources().containsKey(was.getKey()))
                        .map(Map.Entry::getValue)
                        .filter(was -> was.kind().equals("PersistentVolumeClaim") && !was.isHook())
                        .map(was -> Phrase.of("the volume claim {} is deleted", was.name())));
    }

    /** The places that hold data, each by what tells it from others, which is not the name that a pod gives it. */
    private static Set<Phrase> storage(RenderedApp install) {
        var places = new LinkedHashSet<Phrase>();
        install.all().filter(resource -> !resource.isHook()).forEach(resource -> {
            Nodes.items(resource.body(), "spec.volumeClaimTemplates")
                    .forEach(claim -> places.add(
                            Phrase.of("the volume {} of {}", Nodes.text(claim, "metadata.name"), resource.title())));

            resource.podItems("volumes")
                    .forEach(volume -> placeOf(volume)
                            .ifPresent(place -> resource.containers()
                                    .flatMap(container -> Stream.of("volumeMounts", "volumeDevices")
                                            .flatMap(key -> Nodes.items(container, key).stream()))
                                    .filter(mount -> Nodes.text(mount, "name").equals(Nodes.text(volume, "name")))
                                    .map(mount -> Nodes.text(mount, "subPath") + Nodes.text(mount, "subPathExpr"))
                                    .forEach(folder -> places.add(
                                            folder.isEmpty()
                                                    ? place
                                                    : Phrase.of("the folder {} of ", folder)
                                                            .then(place)))));
        });
        return places;
    }

    private static Optional<Phrase> placeOf(Node volume) {
        if (Nodes.at(volume, "persistentVolumeClaim").isPresent()) {
            return Optional.of(Phrase.of("the volume claim {}", Nodes.text(volume, "persistentVolumeClaim.claimName")));
        }
        if (Nodes.at(volume, "hostPath").isPresent()) {
            return Optional.of(Phrase.of("the host path {}", Nodes.text(volume, "hostPath.path")));
        }
        return WITHOUT_DATA.containsAll(Nodes.entries(volume).keySet())
                ? Optional.empty()
                : Optional.of(Phrase.of("the volume {}", Nodes.text(volume, "name")));
    }
}
