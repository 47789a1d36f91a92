package dev.appfeed.internal.kubernetes;

import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One rendered Kubernetes resource. A field that it lacks is empty text or an empty list. */
public record KubernetesResource(Mapping body) {
    /** The resources in some documents. As kubectl does, it takes each item of a {@code List} for one. */
    public static List<KubernetesResource> allIn(List<? extends Node> documents) {
        return documents.stream().flatMap(KubernetesResource::unlisted).toList();
    }

    private static Stream<KubernetesResource> unlisted(Node document) {
        if (Nodes.text(document, "kind").endsWith("List")
                && Nodes.at(document, "items").isPresent()) {
            return Nodes.items(document, "items").stream().flatMap(KubernetesResource::unlisted);
        }
        return document instanceof Mapping body ? Stream.of(new KubernetesResource(body)) : Stream.empty();
    }

    public String kind() {
        return Nodes.text(body, "kind");
    }

    /** Its API without the version; empty for the core API. */
    public String group() {
        String api = Nodes.text(body, "apiVersion");
        return api.substring(0, Math.max(0, api.indexOf('/')));
    }

    /** Whether its API is not Kubernetes' own. The group of such an API always has a dot. */
    public boolean isCustom() {
        String group = group();
        return group.contains(".") && !KubernetesApis.hasGroup(group);
    }

    public String name() {
        return Nodes.text(body, "metadata.name");
    }

    public String namespace() {
        return Nodes.text(body, "metadata.namespace");
    }

    /** One that names no namespace goes to its release's, which may be any. */
    public boolean mayShareNamespace(KubernetesResource other) {
        return namespace().isEmpty()
                || other.namespace().isEmpty()
                || namespace().equals(other.namespace());
    }

    /** Its kind and its name, or the prefix of a name that is generated. */
    public String title() {
        return (kind() + " " + (name().isEmpty() ? Nodes.text(body, "metadata.generateName") : name())).strip();
    }

    /** Where its name is. */
    public Span at() {
        return Nodes.scalar(body, "metadata.name").map(Scalar::span).orElse(body.span());
    }

    public boolean isSecret() {
        return kind().equals("Secret");
    }

    /** Whether it is a Secret or a ConfigMap. */
    public boolean holdsData() {
        return (isSecret() || kind().equals("ConfigMap")) && group().isEmpty();
    }

    /** The keys and values of a Secret or a ConfigMap. */
    public Stream<Mapping.Entry> dataEntries() {
        return holdsData()
                ? Stream.of("data", "stringData", "binaryData").flatMap(key -> Nodes.entriesAt(body, key).stream())
                : Stream.empty();
    }

    public boolean isService() {
        return kind().equals("Service") && group().isEmpty();
    }

    public List<Mapping> servicePorts() {
        return isService() ? body.mapping("spec").orElse(Nodes.EMPTY).mappings("ports") : List.of();
    }

    /** Whether it is a Deployment or a StatefulSet, the kinds that have a number of replicas to keep running. */
    public boolean isScalable() {
        return kind().equals("Deployment") || kind().equals("StatefulSet");
    }

    /** The events on which Helm makes it anew, if it is a hook rather than a part of what keeps running. */
    public Optional<String> hookEvents() {
        return Nodes.find(body, List.of("metadata", "annotations", "helm.sh/hook"))
                .map(events -> events instanceof Scalar text ? text.text() : "");
    }

    /** Whether Helm leaves it in the cluster when the chart no longer has it. */
    public boolean isKept() {
        return Nodes.find(body, List.of("metadata", "annotations", "helm.sh/resource-policy"))
                .map(Nodes::yaml)
                .equals(Optional.of("keep"));
    }

    public boolean isHook() {
        return hookEvents().isPresent();
    }

    /** The {@code metadata} and {@code spec} of its pods. */
    public Optional<Mapping> podTemplate() {
        String kind = kind();
        return kind.equals("Pod")
                ? Optional.of(body)
                : Nodes.at(body, kind.equals("CronJob") ? "spec.jobTemplate.spec.template" : "spec.template")
                        .filter(Mapping.class::isInstance)
                        .map(Mapping.class::cast);
    }

    public Optional<Mapping> podSpec() {
        return podTemplate()
                .flatMap(pod -> pod.mapping("spec"))
                .filter(spec -> spec.get("containers").isPresent());
    }

    /** The maps in a list of its pods' spec, such as {@code volumes}. */
    public List<Mapping> podItems(String key) {
        return podSpec().map(spec -> spec.mappings(key)).orElse(List.of());
    }

    /** Init and ephemeral containers too. */
    public Stream<Mapping> containers() {
        return Stream.of("initContainers", "containers", "ephemeralContainers").flatMap(key -> podItems(key).stream());
    }
}
