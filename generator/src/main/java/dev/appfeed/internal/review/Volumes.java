package dev.appfeed.internal.review;

import static java.util.Objects.requireNonNull;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.verdict.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the data that an installation would leave behind. */
final class Volumes {
    /** The keys of volumes that are scratch space or are filled from elsewhere, so that nothing is lost with them. */
    private static final Set<String> WITHOUT_DATA =
            Set.of("name", "emptyDir", "ephemeral", "configMap", "secret", "projected", "downwardAPI", "image");

    private static final Pattern DEVICE =
            Pattern.compile("/(dev|sys|proc|tmp|run|var/run)(/.*)?|/etc/(localtime|timezone)|.*\\.sock");
    private static final Pattern SYSTEM = Pattern.compile("/|/(etc|usr|lib|lib64|bin|sbin|boot|var/log)(/.*)?");

    /**
     * A folder that holds data, by what tells it from others, which is not the name that a pod gives it.
     *
     * @param volume words for the volume; none for the host
     * @param folder within that, from a slash; empty for all of it
     */
    private record Mount(Phrase volume, String folder, String mountPath) {
        /** Whether this mount still leads to the data of an earlier one. */
        boolean keeps(Mount old) {
            boolean around = old.folder.startsWith(folder + "/") && !mountPath.equals(old.mountPath);
            boolean within = folder.startsWith(old.folder + "/")
                    && mountPath.equals(old.mountPath + folder.substring(old.folder.length()));
            return volume.equals(old.volume) && (folder.equals(old.folder) || around || within);
        }

        Phrase words() {
            if (volume.template().isEmpty()) {
                return Phrase.of("the host path {}", folder);
            }
            return folder.isEmpty()
                    ? volume
                    : Phrase.of("the folder {} of ", folder.substring(1)).then(volume);
        }
    }

    private Volumes() {}

    static Stream<Phrase> lost(RenderedApp before, RenderedApp after) {
        List<Mount> now = mounts(after);
        Set<String> mountPaths = Container.allOf(after).stream()
                .flatMap(container -> Nodes.items(container.body(), "volumeMounts").stream())
                .map(mount -> normalized(Nodes.text(mount, "mountPath")))
                .collect(Collectors.toSet());
        List<Container> former = Container.allOf(before);
        List<List<Mount>> migrations = Container.allOf(after).stream()
                .filter(container -> container.in(former).isEmpty()
                        && container.resource().podItems("initContainers").contains(container.body()))
                .map(container -> mountsOf(container.resource(), List.of(container.body())))
                .toList();
        Map<Phrase, KubernetesResource> gone = new LinkedHashMap<>();
        before.resources().forEach((id, was) -> {
            if (was.kind().equals("PersistentVolumeClaim")
                    && !was.isHook()
                    && !after.resources().containsKey(id)) {
                gone.put(claim(was.name()), was);
            }
        });
        Stream<Phrase> deleted = gone.entrySet().stream()
                .filter(claim -> !claim.getValue().isKept())
                .map(claim -> claim.getKey().then(Phrase.of(" is deleted")));
        Stream<Phrase> unmounted = mounts(before).stream()
                .filter(old -> now.stream().noneMatch(mount -> mount.keeps(old))
                        && migrations.stream().noneMatch(migration -> moves(migration, old)))
                // A claim that Helm keeps is missed only by an app that finds another volume in its place.
                .filter(old -> !gone.containsKey(old.volume())
                        || (requireNonNull(gone.get(old.volume())).isKept() && mountPaths.contains(old.mountPath())))
                .map(old -> old.words().then(Phrase.of(" is no longer mounted")));
        return Stream.concat(deleted, unmounted).distinct();
    }

    /** A new init container that mounts the old place and another one is taken to copy the data. */
    private static boolean moves(List<Mount> migration, Mount old) {
        Predicate<Mount> reachesOld =
                mount -> mount.volume().equals(old.volume()) && (old.folder() + "/").startsWith(mount.folder() + "/");
        return migration.stream().anyMatch(reachesOld) && !migration.stream().allMatch(reachesOld);
    }

    /** The same path with no dots and no slash at its end; empty for the root. */
    static String normalized(String path) {
        var steps = new ArrayList<String>();
        for (String step : path.split("/", -1)) {
            if (step.equals("..") && !steps.isEmpty()) {
                steps.remove(steps.size() - 1);
            } else if (!step.matches("\\.{0,2}")) {
                steps.add("/" + step);
            }
        }
        return String.join("", steps);
    }

    /** An init container that prepares a folder does not keep it in use. */
    private static List<Mount> mounts(RenderedApp install) {
        return install.all()
                .filter(resource -> !resource.isHook())
                .flatMap(resource -> mountsOf(resource, resource.podItems("containers")).stream())
                .toList();
    }

    private static List<Mount> mountsOf(KubernetesResource resource, List<Mapping> containers) {
        var mounts = new ArrayList<Mount>();
        Map<String, Node> volumes = new HashMap<>();
        resource.podItems("volumes").forEach(volume -> volumes.put(Nodes.text(volume, "name"), volume));
        List<Node> used = containers.stream()
                .flatMap(container ->
                        Stream.of("volumeMounts", "volumeDevices").flatMap(key -> Nodes.items(container, key).stream()))
                .toList();
        for (Node claim : Nodes.items(resource.body(), "spec.volumeClaimTemplates")) {
            String name = Nodes.text(claim, "metadata.name");
            Phrase volume = Phrase.of("the volume {} of {}", name, resource.title());
            List<Node> own = used.stream()
                    .filter(mount -> Nodes.text(mount, "name").equals(name))
                    .toList();
            (own.isEmpty() ? List.<Node>of(Nodes.EMPTY) : own).forEach(mount -> mounts.add(mount(volume, "", mount)));
        }
        used.forEach(mount -> Optional.ofNullable(volumes.get(Nodes.text(mount, "name")))
                .flatMap(volume -> withData(volume, mount))
                .ifPresent(mounts::add));
        return mounts;
    }

    private static Optional<Mount> withData(Node volume, Node mount) {
        if (Nodes.at(volume, "persistentVolumeClaim").isPresent()) {
            return Optional.of(mount(claim(Nodes.text(volume, "persistentVolumeClaim.claimName")), "", mount));
        }
        if (Nodes.at(volume, "hostPath").isPresent()) {
            Mount onHost = mount(Phrase.of(""), Nodes.text(volume, "hostPath.path"), mount);
            String path = onHost.folder().isEmpty() ? "/" : onHost.folder();
            boolean device = DEVICE.matcher(path).matches()
                    || Nodes.text(volume, "hostPath.type").matches("Socket|\\w+Device");
            boolean system = SYSTEM.matcher(path).matches()
                    && Nodes.text(mount, "readOnly").equals("true");
            return device || system ? Optional.empty() : Optional.of(onHost);
        }
        return WITHOUT_DATA.containsAll(Nodes.entries(volume).keySet())
                ? Optional.empty()
                : Optional.of(mount(Phrase.of("the volume {}", Nodes.text(volume, "name")), "", mount));
    }

    private static Mount mount(Phrase volume, String root, Node mount) {
        return new Mount(
                volume,
                normalized(root + "/" + Nodes.text(mount, "subPath") + Nodes.text(mount, "subPathExpr")),
                normalized(Nodes.text(mount, "mountPath")));
    }

    private static Phrase claim(String name) {
        return Phrase.of("the volume claim {}", name);
    }
}
