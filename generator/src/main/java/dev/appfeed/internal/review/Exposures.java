package dev.appfeed.internal.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.Base64;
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

    private static final String GATEWAY = "a route is attached to the Gateway {}";
    private static final String EVERYWHERE = "the webhook {} applies to every namespace";
    private static final String AGGREGATION = "rbac.authorization.k8s.io/aggregate-to-";
    private static final String MOUNTS = "it mounts {} of the host";

    private static final Pattern TIME_ZONE = Pattern.compile("/etc/(localtime|timezone)|/usr/share/zoneinfo(/.*)?");
    private final List<Exposure> found = new ArrayList<>();

    private Exposures() {}

    static List<Exposure> of(RenderedApp install) {
        var exposures = new Exposures();
        Map<String, String> secrets = secretsOf(install);
        List<String> granted = install.hosting().grantedFolders().apply(install.rendered());
        Addresses.hostPorts(install)
                .forEach(port -> exposures.add(Verdict.Type.PORT_EXPOSED, "it listens on {} of the host", port));
        install.all().forEach(resource -> {
            resource.podSpec().ifPresent(spec -> exposures.pod(resource, spec, granted));
            exposures.passwords(resource);
            exposures.clusterWide(resource);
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

    private void pod(KubernetesResource resource, Node spec, List<String> granted) {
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
                    String path = hostPath(volume);
                    if (!TIME_ZONE.matcher(path).matches()
                            && granted.stream()
                                    .noneMatch(folder -> (path + "/").startsWith(Volumes.normalized(folder) + "/"))) {
                        hostPaths.put(Nodes.text(volume, "name"), path);
                        add(Verdict.Type.HOST_PATH, MOUNTS, path);
                    }
                });
        resource.containers().forEach(container -> {
            container(container);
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

    private void container(Node container) {
        String name = Nodes.text(container, "name");
        if (Nodes.text(container, "securityContext.privileged").equals("true")) {
            add(Verdict.Type.PRIVILEGED, "the container {} is privileged", name);
        }
        for (Node capability : Nodes.items(container, "securityContext.capabilities.add")) {
            String word = Nodes.yaml(capability).toUpperCase(Locale.ROOT).replaceFirst("^CAP_", "");
            // Even the restricted Pod Security Standard allows this one.
            if (!word.equals("NET_BIND_SERVICE")) {
                add(Verdict.Type.CAPABILITY, "the container {} gets the capability {}", name, word);
            }
        }
        image(Nodes.text(container, "image"));
    }

    private void image(String image) {
        if (image.isEmpty()) {
            return;
        }
        Image parsed = Image.parse(image);
        found.add(new Exposure(List.of(parsed.registry()), List.of(), newRegistry(parsed)));
        if (parsed.floats()) {
            found.add(new Exposure(
                    List.of(parsed.registry(), parsed.repository(), parsed.tag()), List.of(), unpinned(image)));
        }
    }

    static Verdict.Reason unpinned(String image) {
        return Verdict.Type.UNPINNED_IMAGE.because("the image {} has no fixed tag", image);
    }

    static Verdict.Reason newRegistry(Image image) {
        return Verdict.Type.NEW_REGISTRY.because("it pulls from {}", image.registry());
    }

    private static String hostPath(Node source) {
        String path = Volumes.normalized(Nodes.text(source, "hostPath.path"));
        return path.isEmpty() ? "/" : path;
    }

    /** What reaches beyond the app: admission webhooks, and rights that the built-in roles take over. */
    private void clusterWide(KubernetesResource resource) {
        String power = resource.kind().startsWith("Mutating") ? "change" : "refuse";
        for (Node webhook : resource.kind().endsWith("WebhookConfiguration")
                ? Nodes.items(resource.body(), "webhooks")
                : List.<Node>of()) {
            String name = Nodes.text(webhook, "name");
            if (Stream.of("namespaceSelector", "objectSelector")
                    .allMatch(key ->
                            Nodes.entries(Nodes.at(webhook, key).orElse(null)).isEmpty())) {
                add(Verdict.Type.WEBHOOK, EVERYWHERE, name);
            }
            Nodes.items(webhook, "rules").stream()
                    .flatMap(rule -> Nodes.items(rule, "resources").stream())
                    .flatMap(Nodes::scalars)
                    .map(Scalar::text)
                    .forEach(target -> found.add(new Exposure(
                            List.of(name, power, target),
                            List.of(EVERYWHERE, name),
                            Verdict.Type.WEBHOOK.because(
                                    "the webhook {} can " + power + " the cluster's {}", name, target))));
        }
        Nodes.entries(Nodes.at(resource.body(), "metadata.labels").orElse(null)).keySet().stream()
                .filter(label ->
                        label.startsWith(AGGREGATION) && resource.kind().equals("ClusterRole"))
                .forEach(label -> add(
                        Verdict.Type.RBAC,
                        "everyone with the role {} gets the rights of {}",
                        label.substring(AGGREGATION.length()),
                        resource.name()));
    }

    private void service(KubernetesResource resource) {
        String type = Nodes.text(resource.body(), "spec.type");
        if (resource.kind().equals("Service") && Addresses.isExternal(resource)) {
            for (Node port : Nodes.items(resource.body(), "spec.ports")) {
                add(
                        Verdict.Type.PORT_EXPOSED,
                        "a Service opens {} outside the cluster, by {}",
                        Addresses.withProtocol(
                                Nodes.text(port, Nodes.at(port, "nodePort").isPresent() ? "nodePort" : "port"), port),
                        type.matches("NodePort|LoadBalancer") ? type : "externalIPs");
            }
        }
        List<String> gateways = Nodes.items(resource.body(), "spec.parentRefs").stream()
                .map(parent -> Nodes.text(parent, "name"))
                .toList();
        gateways.forEach(gateway -> add(Verdict.Type.PORT_EXPOSED, GATEWAY, gateway));
        String subject = resource.kind().equals("Ingress") ? "an Ingress" : "a Gateway route";
        List<String> implied = gateways.isEmpty() ? List.of() : List.of(GATEWAY, gateways.get(0));
        Addresses.hostsOf(resource)
                .forEach(host -> found.add(new Exposure(
                        List.of("serves", host),
                        implied,
                        Verdict.Type.PORT_EXPOSED.because(subject + " serves {}", host))));
        if (resource.kind().equals("PersistentVolume")
                && Nodes.at(resource.body(), "spec.hostPath").isPresent()) {
            add(
                    Verdict.Type.HOST_PATH,
                    MOUNTS,
                    hostPath(Nodes.at(resource.body(), "spec").orElseThrow()));
        }
    }

    /** One that stands in the template itself is the same in every installation, and known to all who read the library. */
    private void passwords(KubernetesResource resource) {
        Map<String, String> named = new LinkedHashMap<>(
                resource.kind().matches("Secret|ConfigMap") ? Mask.contentOf(resource.body()) : Map.of());
        resource.containers()
                .flatMap(container -> Nodes.items(container, "env").stream())
                .forEach(variable -> named.put(Nodes.text(variable, "name"), Nodes.text(variable, "value")));
        String template = resource.body().span().source().text();
        named.forEach((name, text) -> {
            if (Mask.SECRET_KEY.matcher(name).matches()
                    && Mask.mayBePassword(text)
                    && text.length() >= Mask.SHORTEST
                    && isWritten(name, text, template)) {
                add(Verdict.Type.SECRET_VISIBLE, "the value of {} is written into a template", name);
            }
        });
    }

    private static boolean isWritten(String name, String value, String template) {
        String spellings =
                Pattern.quote(value) + "|" + Pattern.quote(Base64.getEncoder().encodeToString(value.getBytes(UTF_8)));
        return Pattern.compile(Pattern.quote(name) + "\\W{1,40}?(value\\W{1,8}?)?(?:[^\\n]{0,200}?default \")?("
                        + spellings + ")(?!\\w)")
                .matcher(template)
                .find();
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
