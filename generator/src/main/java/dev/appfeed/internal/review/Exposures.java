package dev.appfeed.internal.review;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a rendering is allowed to do, and what it lays open. What was not so before is a risk. */
final class Exposures {
    /**
     * One of them.
     *
     * @param key says whether two are the same, whatever their resources are called
     * @param implies the key of a lesser one that need not be told beside it, or none
     */
    record Exposure(List<String> key, List<String> implies, Verdict.Reason finding) {}

    private static final String MOUNTS = "it mounts {} of the host";

    private static final Pattern FLOATING_TAG = Pattern.compile("\\D*|(latest|stable|main|master|edge|nightly)\\b.*");

    private final List<Exposure> found = new ArrayList<>();

    private Exposures() {}

    static List<Exposure> of(RenderedApp install) {
        var exposures = new Exposures();
        Map<String, String> secrets = secretsOf(install);
        install.all().forEach(resource -> {
            resource.podSpec().ifPresent(spec -> exposures.pod(resource, spec));
            exposures.service(resource);
            exposures.secrets(resource, install, secrets);
        });
        return exposures.found;
    }

    private void add(Verdict.Type kind, String template, String... quoted) {
        found.add(new Exposure(
                Stream.concat(Stream.of(template), Stream.of(quoted)).toList(),
                List.of(),
                kind.because(template, quoted)));
    }

    private void pod(KubernetesResource resource, Node spec) {
        boolean hostNetwork = Nodes.text(spec, "hostNetwork").equals("true");
        String first = Nodes.items(spec, "containers").stream()
                .map(container -> Nodes.text(container, "name"))
                .sorted()
                .findFirst()
                .orElse("");
        if (hostNetwork) {
            add(Verdict.Type.HOST_NETWORK, "the pod of {} shares the host's network", first);
        }
        Stream.of("hostPID", "hostIPC")
                .filter(key -> Nodes.text(spec, key).equals("true"))
                .forEach(key -> add(Verdict.Type.PRIVILEGED, "the pod of {} has {}", first, key));
        Map<String, String> hostPaths = new HashMap<>();
        resource.podItems("volumes").stream()
                .filter(volume -> Nodes.at(volume, "hostPath").isPresent())
                .forEach(volume -> {
                    hostPaths.put(Nodes.text(volume, "name"), Nodes.text(volume, "hostPath.path"));
                    add(Verdict.Type.HOST_PATH, MOUNTS, Nodes.text(volume, "hostPath.path"));
                });
        resource.containers().forEach(container -> {
            container(container, hostNetwork);
            for (Node mount : Nodes.items(container, "volumeMounts")) {
                String path = hostPaths.get(Nodes.text(mount, "name"));
                if (path != null && !Nodes.text(mount, "readOnly").equals("true")) {
                    found.add(new Exposure(
                            List.of("writes", path),
                            List.of(MOUNTS, path),
                            Verdict.Type.HOST_PATH.because("it can write to {} of the host", path)));
                }
            }
        });
    }

    private void container(Node container, boolean hostNetwork) {
        String name = Nodes.text(container, "name");
        if (Nodes.text(container, "securityContext.privileged").equals("true")) {
            add(Verdict.Type.PRIVILEGED, "the container {} is privileged", name);
        }
        for (Node capability : Nodes.items(container, "securityContext.capabilities.add")) {
            String word = Nodes.yaml(capability).toUpperCase(Locale.ROOT).replaceFirst("^CAP_", "");
            add(Verdict.Type.CAPABILITY, "the container {} gets the capability {}", name, word);
        }
        for (Node port : Nodes.items(container, "ports")) {
            String number = Nodes.text(port, hostNetwork ? "containerPort" : "hostPort");
            if (!number.matches("0?")) {
                add(Verdict.Type.PORT_EXPOSED, "it listens on {} of the host", withProtocol(number, port));
            }
        }
        image(Nodes.text(container, "image"));
    }

    private void image(String image) {
        if (image.isEmpty()) {
            return;
        }
        String first = image.split("/", -1)[0];
        boolean hasRegistry = image.contains("/") && (first.matches(".*[.:].*") || first.equals("localhost"));
        String registry = hasRegistry
                ? first.toLowerCase(Locale.ROOT).replaceFirst("^(index|registry-1)\\.(?=docker\\.io$)", "")
                : "docker.io";
        add(Verdict.Type.NEW_REGISTRY, "it pulls from {}", registry);
        String path = hasRegistry ? image.substring(first.length() + 1) : image;
        String tag = path.contains(":") ? path.substring(path.indexOf(':') + 1) : "latest";
        if (!path.contains("@") && FLOATING_TAG.matcher(tag).matches()) {
            String repository = path.replaceFirst(":.*", "").replaceFirst("^library/", "");
            found.add(new Exposure(
                    List.of(registry, repository, tag),
                    List.of(),
                    Verdict.Type.UNPINNED_IMAGE.because("the image {} has no fixed tag", image)));
        }
    }

    private void service(KubernetesResource resource) {
        String type = Nodes.text(resource.body(), "spec.type");
        if (resource.kind().equals("Service")
                && (type.matches("NodePort|LoadBalancer")
                        || !Nodes.items(resource.body(), "spec.externalIPs").isEmpty())) {
            for (Node port : Nodes.items(resource.body(), "spec.ports")) {
                add(
                        Verdict.Type.PORT_EXPOSED,
                        "a Service opens {} outside the cluster, by {}",
                        withProtocol(
                                Nodes.text(port, Nodes.at(port, "nodePort").isPresent() ? "nodePort" : "port"), port),
                        type.matches("NodePort|LoadBalancer") ? type : "externalIPs");
            }
        }
        if (resource.kind().equals("Ingress")) {
            List<Node> rules = Nodes.items(resource.body(), "spec.rules");
            (rules.isEmpty() ? Stream.of("") : rules.stream().map(rule -> Nodes.text(rule, "host")))
                    .forEach(host ->
                            add(Verdict.Type.PORT_EXPOSED, "an Ingress serves {}", host.isEmpty() ? "*" : host));
        }
        if (resource.kind().equals("PersistentVolume")
                && Nodes.at(resource.body(), "spec.hostPath").isPresent()) {
            add(Verdict.Type.HOST_PATH, MOUNTS, Nodes.text(resource.body(), "spec.hostPath.path"));
        }
    }

    private static String withProtocol(String number, Node port) {
        String protocol = Nodes.text(port, "protocol");
        return number + "/" + (protocol.isEmpty() ? "tcp" : protocol.toLowerCase(Locale.ROOT));
    }

    /** A secret's placeholder shows where the secret goes. A pod app has no Secret, so its environment is the place. */
    private void secrets(KubernetesResource resource, RenderedApp install, Map<String, String> secrets) {
        if (resource.isSecret()) {
            return;
        }
        Map<String, List<Node>> places = new LinkedHashMap<>();
        if (resource.podSpec().isEmpty()) {
            places.put(
                    "a " + (resource.kind().equals("ConfigMap") ? "ConfigMap" : "resource that is no Secret"),
                    List.of(resource.body()));
        } else {
            places.put(
                    "labels or annotations",
                    Stream.of("metadata", "spec.template.metadata")
                            .flatMap(path -> Nodes.at(resource.body(), path).stream())
                            .toList());
            places.put(
                    "a command line",
                    resource.containers()
                            .flatMap(container ->
                                    Stream.of("command", "args").flatMap(key -> Nodes.at(container, key).stream()))
                            .toList());
            if (!install.hosting().singlePod()) {
                places.put(
                        "a workload's environment",
                        resource.containers()
                                .flatMap(container -> Nodes.at(container, "env").stream())
                                .toList());
            }
        }
        secrets.forEach((text, name) -> {
            Pattern whole = Pattern.compile("(?<!\\p{Alnum})" + Pattern.quote(text) + "(?!-?\\p{Alnum})");
            places.forEach((place, nodes) -> {
                if (nodes.stream()
                        .flatMap(Nodes::scalars)
                        .anyMatch(value -> whole.matcher(value.text()).find())) {
                    add(Verdict.Type.SECRET_VISIBLE, "the secret {} is written into " + place, name);
                }
            });
        });
    }

    /** The stand-ins for an instance's secrets and its platform's, each with the first name that it has. */
    private static Map<String, String> secretsOf(RenderedApp install) {
        var names = new LinkedHashMap<String, String>();
        install.rendered().settings().stream()
                .filter(setting -> setting.placeholder() && setting.variable().isSensitive())
                .forEach(setting ->
                        names.putIfAbsent(setting.text(), setting.variable().name()));
        if (install.hosting().ownValues().isPresent()) {
            Mask.secretsByName(install.rendered().values()).forEach((path, text) -> names.putIfAbsent(text, path));
        }
        // A shorter one would be found by chance.
        names.keySet().removeIf(text -> text.length() < 8);
        return names;
    }
}
