package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.stream.Stream;

/** A key that a pod reads must be in the Secret or ConfigMap, if the app itself renders that. */
public final class KeyReferenceRule implements ResourceRule {
    /** {@code source} has the name of a resource of that kind, and may call itself optional. */
    private record Read(String kind, Mapping source, Scalar key) {}

    @Override
    public void check(KubernetesResource resource, Deployed deployed, Problems problems) {
        if (!resource.isCustom()) {
            Stream.concat(ofVariables(resource), ofVolumes(resource))
                    .filter(read -> read.source()
                            .scalar("optional")
                            .filter(Scalar::isTrue)
                            .isEmpty())
                    .forEach(read -> check(read, resource, deployed, problems));
        }
    }

    private static Stream<Read> ofVariables(KubernetesResource resource) {
        return resource.containers()
                .flatMap(container -> container.mappings("env").stream())
                .flatMap(variable -> variable.mapping("valueFrom").stream())
                .flatMap(from -> Stream.concat(
                        from.mapping("secretKeyRef").stream().flatMap(source -> read("Secret", source, source)),
                        from.mapping("configMapKeyRef").stream().flatMap(source -> read("ConfigMap", source, source))));
    }

    private static Stream<Read> ofVolumes(KubernetesResource resource) {
        return resource.podItems("volumes").stream()
                .flatMap(volume -> Stream.concat(
                        Stream.of(volume),
                        volume.mapping("projected").stream().flatMap(all -> all.mappings("sources").stream())))
                .flatMap(volume -> Stream.concat(
                        volume.mapping("secret").stream().flatMap(source -> items("Secret", source)),
                        volume.mapping("configMap").stream().flatMap(source -> items("ConfigMap", source))));
    }

    private static Stream<Read> items(String kind, Mapping source) {
        return source.mappings("items").stream().flatMap(item -> read(kind, source, item));
    }

    private static Stream<Read> read(String kind, Mapping source, Mapping item) {
        return item.scalar("key").map(key -> new Read(kind, source, key)).stream();
    }

    private static void check(Read read, KubernetesResource from, Deployed deployed, Problems problems) {
        List<KubernetesResource> targets = deployed.known(read.source(), "name")
                .or(() -> deployed.known(read.source(), "secretName"))
                .map(name -> deployed.beside(from, read.kind(), name))
                .orElse(List.of());
        List<Scalar> keys = targets.stream()
                .flatMap(KubernetesResource::dataEntries)
                .map(Mapping.Entry::key)
                .toList();
        // One that is rendered empty is there for a job or a controller to fill.
        if (!keys.isEmpty()
                && References.leadsNowhere(read.key(), keys, deployed)
                && targets.stream().noneMatch(KeyReferenceRule::isToken)) {
            problems.add(
                    Rule.RESOURCE_REFERENCE,
                    read.key().span(),
                    "the " + read.kind() + " " + Messages.quoted(targets.get(0).name()) + " has no key "
                            + Messages.quoted(read.key().text()) + ", so the pod cannot start",
                    References.suggest(read.key(), keys, "add the key there, or set `optional: true` here"));
        }
    }

    private static boolean isToken(KubernetesResource secret) {
        return Nodes.text(secret.body(), "type").equals("kubernetes.io/service-account-token");
    }
}
