package dev.appfeed.internal.review;

import dev.appfeed.internal.model.ConfigRecipe;
import dev.appfeed.internal.model.PodRecipe;
import dev.appfeed.internal.model.Quantities;
import dev.appfeed.internal.model.Setting;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.source.yaml.Node;
import dev.appfeed.internal.source.yaml.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges whether a running installation can become another in place, and what that does to it. */
final class UpgradeVerdicts {
    private static final Map<String, List<String>> IMMUTABLE_FIELDS = Map.ofEntries(
            Map.entry("Deployment", List.of("spec.selector")),
            Map.entry("ReplicaSet", List.of("spec.selector")),
            Map.entry("DaemonSet", List.of("spec.selector")),
            Map.entry(
                    "StatefulSet",
                    List.of(
                            "spec.selector",
                            "spec.serviceName",
                            "spec.volumeClaimTemplates",
                            "spec.podManagementPolicy")),
            Map.entry("Job", List.of("spec.selector", "spec.template", "spec.completionMode")),
            Map.entry("Service", List.of("spec.clusterIP")),
            Map.entry(
                    "PersistentVolumeClaim",
                    List.of(
                            "spec.storageClassName",
                            "spec.accessModes",
                            "spec.volumeMode",
                            "spec.volumeName",
                            "spec.selector",
                            "spec.dataSource")),
            Map.entry(
                    "PersistentVolume",
                    List.of(
                            "spec.hostPath",
                            "spec.local",
                            "spec.nfs",
                            "spec.csi",
                            "spec.volumeMode",
                            "spec.nodeAffinity")),
            Map.entry("StorageClass", List.of("provisioner", "parameters", "reclaimPolicy", "volumeBindingMode")),
            Map.entry("Secret", List.of("type")),
            Map.entry("RoleBinding", List.of("roleRef")),
            Map.entry("ClusterRoleBinding", List.of("roleRef")),
            Map.entry("PriorityClass", List.of("value")),
            Map.entry("IngressClass", List.of("spec.controller")),
            Map.entry("CustomResourceDefinition", List.of("spec.scope")));
    private static final Map<String, Node> DEFAULTS = Map.of(
            "spec.podManagementPolicy", Nodes.of("OrderedReady"),
            "spec.completionMode", Nodes.of("NonIndexed"),
            "spec.volumeMode", Nodes.of("Filesystem"),
            "reclaimPolicy", Nodes.of("Delete"),
            "volumeBindingMode", Nodes.of("Immediate"),
            "type", Nodes.of("Opaque"));

    /** The keys of volumes that are scratch space or are filled from elsewhere, so that nothing is lost with them. */
    private static final Set<String> WITHOUT_DATA =
            Set.of("name", "emptyDir", "ephemeral", "configMap", "secret", "projected", "downwardAPI", "image");

    private final Install before;
    private final Install after;
    private final List<Verdict.Finding> findings = new ArrayList<>();
    private boolean losesData;

    UpgradeVerdicts(Install before, Install after) {
        this.before = before;
        this.after = after;
        identity();
        immutableValues();
        volumes();
        // A controller replaces a pod app's Pod at each change, and its volumes stay.
        if (!(after.app().recipe() instanceof PodRecipe)) {
            after.all()
                    .filter(now -> !now.isHook())
                    .forEach(now -> Optional.ofNullable(before.resources().get(now.id()))
                            .ifPresent(was -> immutableFields(was, now)));
        }
        secretKeys();
    }

    List<Verdict.Finding> findings() {
        return findings;
    }

    Effect effect() {
        if (losesData) {
            return Effect.RECREATE;
        }
        boolean secretChanged = after.changedSince(before)
                .anyMatch(
                        setting -> setting.placeholder() && !setting.variable().is(Variable.Trait.NEXT_UPGRADE));
        Map<String, Node> running = running(after);
        boolean restarts = running(before).entrySet().stream()
                .anyMatch(part -> !NodeDiff.between(part.getValue(), running.get(part.getKey()))
                        .isEmpty());
        return secretChanged || restarts ? Effect.RESTART : Effect.NONE;
    }

    /** What the processes are started from: their pods, and the configuration that they may have read. */
    private static Map<String, Node> running(Install install) {
        var parts = new HashMap<String, Node>();
        if (install.app().recipe() instanceof ConfigRecipe config) {
            // Its platform builds the image anew from these.
            var build = new Nodes.Builder()
                    .all(config.facts())
                    .text("version", install.app().version());
            install.rendered().files().forEach(build::text);
            parts.put("build", build.build());
        } else if (install.app().recipe() instanceof PodRecipe pod) {
            parts.put(
                    "interfaces",
                    Nodes.list(pod.interfaces(false).stream()
                            .map(network -> Nodes.of(network.name() + " " + network.type()))));
        }
        Set<String> named = install.all()
                .flatMap(resource -> resource.podSpec().stream())
                .flatMap(Nodes::scalars)
                .map(Scalar::text)
                .collect(Collectors.toSet());
        install.all()
                .filter(resource -> !resource.isHook() && !resource.kind().matches("Job|CronJob"))
                .forEach(resource -> {
                    boolean read = resource.kind().matches("ConfigMap|Secret")
                            && (named.contains(resource.name()) || install.app().recipe() instanceof ConfigRecipe);
                    if (read || resource.podSpec().isPresent()) {
                        var part = new Nodes.Builder().text("name", resource.name());
                        Stream.of(
                                        "data",
                                        "stringData",
                                        "binaryData",
                                        resource.kind().equals("Pod") ? "spec" : "spec.template")
                                .forEach(path -> part.put(
                                        path, Nodes.at(resource.body(), path).orElse(null)));
                        parts.put(resource.id(), part.build());
                    }
                });
        return parts;
    }

    private void identity() {
        Map<String, Function<Install, String>> facets = new TreeMap<>(Map.of(
                "app", install -> install.app().name(),
                "kind", install -> install.app().kind(),
                "namespace",
                        install -> Objects.requireNonNullElse(
                                install.rendered().instance().namespace(), "default")));
        facets.forEach((facet, of) -> {
            if (!of.apply(before).equals(of.apply(after))) {
                losesData = true;
                findings.add(Verdict.Kind.INSTANCE_REPLACED.because(
                        "its " + facet + " changes from {} to {}, so it is installed anew",
                        of.apply(before),
                        of.apply(after)));
            }
        });
    }

    private void immutableValues() {
        // A controller keeps the default that an installation took, whereas an instance is rendered with the new one.
        boolean preview = after.rendered().instance().environment().isPreview();
        after.changedSince(before).map(Setting::variable).forEach(now -> {
            Variable was = before.setting(now.name()).orElseThrow().variable();
            if (was.is(Variable.Trait.IMMUTABLE) && now.is(Variable.Trait.IMMUTABLE) && !preview) {
                losesData = true;
                findings.add(Verdict.Kind.IMMUTABLE_VALUE.because(
                        "the value of {} changes, though it is fixed once an instance exists", now.name()));
            }
        });
    }

    private void volumes() {
        Set<Phrase> kept = storage(after);
        storage(before).stream().filter(volume -> !kept.contains(volume)).forEach(volume -> {
            losesData = true;
            findings.add(
                    new Verdict.Finding(Verdict.Kind.VOLUME_REMOVED, volume.then(Phrase.of(" is no longer mounted"))));
        });
        before.all()
                .filter(was -> was.kind().equals("PersistentVolumeClaim")
                        && !was.isHook()
                        && !after.resources().containsKey(was.id()))
                .forEach(was -> {
                    losesData = true;
                    findings.add(Verdict.Kind.VOLUME_REMOVED.because("the volume claim {} is deleted", was.name()));
                });
    }

    /** The places that hold data, each by what tells it from others, which is not the name that a pod gives it. */
    private static Set<Phrase> storage(Install install) {
        var places = new LinkedHashSet<Phrase>();
        install.all().filter(resource -> !resource.isHook()).forEach(resource -> {
            Nodes.items(resource.body(), "spec.volumeClaimTemplates")
                    .forEach(claim -> places.add(
                            Phrase.of("the volume {} of {}", Nodes.text(claim, "metadata.name"), resource.title())));

            resource.volumes()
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

    private void immutableFields(Resource was, Resource now) {
        var paths = new ArrayList<>(IMMUTABLE_FIELDS.getOrDefault(now.kind(), List.of()));
        // One that names none is in that of its release, which is not known here.
        if (Stream.of(was, now)
                .noneMatch(resource ->
                        Nodes.text(resource.body(), "metadata.namespace").isEmpty())) {
            paths.add("metadata.namespace");
        }
        if (Nodes.text(was.body(), "immutable").equals("true")) {
            paths.addAll(List.of("immutable", "data", "stringData", "binaryData"));
        }
        List<String> changed = paths.stream()
                .filter(path ->
                        !NodeDiff.between(field(was, path), field(now, path)).isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        if (now.kind().equals("Pod")
                && NodeDiff.between(was.podSpec().orElse(null), now.podSpec().orElse(null)).stream()
                        .anyMatch(field -> !field.path().endsWith(".image"))) {
            changed.add("spec");
        }
        String size = "spec.resources.requests.storage";
        if (now.kind().equals("PersistentVolumeClaim")
                && shrinks(Nodes.text(was.body(), size), Nodes.text(now.body(), size))) {
            changed.add(size);
        }
        for (String path : changed) {
            losesData |= now.kind().startsWith("PersistentVolume")
                    || (now.podSpec().isPresent() && !now.kind().equals("Job"));
            findings.add(
                    Verdict.Kind.IMMUTABLE_FIELD.because("Kubernetes refuses to change {} of {}", path, now.title()));
        }
    }

    /** Empty text counts as unset, except that it asks for no storage class. */
    private static @Nullable Node field(Resource resource, String path) {
        return Nodes.at(resource.body(), path)
                .filter(value -> !Nodes.yaml(value).equals("\"\"") || path.endsWith("storageClassName"))
                .orElse(DEFAULTS.get(path));
    }

    private static boolean shrinks(String before, String after) {
        return Quantities.parse(before)
                .flatMap(was -> Quantities.parse(after).map(now -> now.compareTo(was) < 0))
                .orElse(false);
    }

    /** A key that a chart generates has no variable, so only its move shows that it is laid open. */
    private void secretKeys() {
        Set<String> stillSecret = keys(after, "Secret");
        Set<String> openBefore = keys(before, "ConfigMap");
        Set<String> openNow = keys(after, "ConfigMap");
        keys(before, "Secret").stream()
                .filter(key -> !stillSecret.contains(key)
                        && openNow.contains(key)
                        && !openBefore.contains(key)
                        && after.setting(key).isEmpty())
                .forEach(key -> findings.add(
                        Verdict.Kind.SECRET_VISIBLE.because("{} moves from a Secret to a ConfigMap", key)));
    }

    private static Set<String> keys(Install install, String kind) {
        return install.all()
                .filter(resource -> resource.kind().equals(kind))
                .flatMap(resource -> Stream.of("data", "stringData")
                        .flatMap(path ->
                                Nodes.entries(Nodes.at(resource.body(), path).orElse(null)).keySet().stream()))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
