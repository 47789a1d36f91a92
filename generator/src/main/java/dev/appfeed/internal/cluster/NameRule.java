package dev.appfeed.internal.cluster;

import dev.appfeed.internal.kubernetes.KubernetesApis;
import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Mapping;

/** A resource, and the things in it that have names, must be named as Kubernetes allows. */
public final class NameRule implements ResourceRule {
    /** Since this release a Service's name may start with a digit. */
    private static final int RELAXED_SERVICE_NAMES = 36;

    @Override
    public void check(KubernetesResource resource, Deployed deployed, Problems problems) {
        var names = new Names(deployed, problems);
        Mapping body = resource.body();
        names.check(body, "metadata.name", formatOf(resource, deployed.cluster()), "name for this kind of resource");
        names.check(body, "metadata.namespace", Format.DNS_LABEL, "namespace");
        if (resource.isCustom()) {
            return;
        }
        resource.podItems("volumes").forEach(volume -> names.check(volume, "name", Format.DNS_LABEL, "volume name"));
        resource.containers().forEach(container -> {
            names.check(container, "name", Format.DNS_LABEL, "container name");
            container.mappings("ports").forEach(port -> names.check(port, "name", Format.PORT_NAME, "port name"));
            container.mappings("env").forEach(env -> names.check(env, "name", Format.ENV_NAME, "variable name"));
        });
        for (Mapping port : resource.servicePorts()) {
            names.check(port, "name", Format.DNS_LABEL, "port name");
            if (port.scalar("targetPort").filter(Ports::isName).isPresent()) {
                names.check(port, "targetPort", Format.PORT_NAME, "port name");
            }
        }
        resource.dataEntries()
                .map(Mapping.Entry::key)
                .filter(key -> !Format.DATA_KEY.allows(key.text()) && deployed.isKnown(key))
                // In a Secret, a key that is malformed may be a value that has slipped.
                .forEach(key -> problems.add(
                        Rule.RESOURCE_NAME,
                        resource.isSecret() ? key.span().concealed() : key.span(),
                        (resource.isSecret() ? "this" : Messages.quoted(key.text())) + " is not a valid key in a "
                                + resource.kind(),
                        "use letters, digits, `-`, `_` and `.`"));
    }

    private record Names(Deployed deployed, Problems problems) {
        /** An empty name is an absent one. */
        void check(Mapping owner, String path, Format format, String what) {
            deployed.known(owner, path)
                    .filter(name -> !name.text().isEmpty())
                    .ifPresent(name -> format.check(name, what, Rule.RESOURCE_NAME, problems));
        }
    }

    private static Format formatOf(KubernetesResource resource, Cluster cluster) {
        if (resource.isCustom()) {
            return Format.SUBDOMAIN;
        }
        return switch (resource.kind()) {
            case "Namespace", "StatefulSet" -> Format.DNS_LABEL;
            case "Service" ->
                KubernetesApis.minor(cluster.versions().get(0)) < RELAXED_SERVICE_NAMES
                        ? Format.OLD_SERVICE_NAME
                        : Format.DNS_LABEL;
            case "CronJob" -> Format.CRON_JOB_NAME;
            case "Job" -> Format.JOB_NAME;
            case "Pod",
                    "Deployment",
                    "DaemonSet",
                    "ReplicaSet",
                    "ConfigMap",
                    "Secret",
                    "ServiceAccount",
                    "Endpoints",
                    "PersistentVolume",
                    "PersistentVolumeClaim",
                    "Ingress",
                    "IngressClass",
                    "NetworkPolicy",
                    "HorizontalPodAutoscaler",
                    "StorageClass",
                    "PriorityClass",
                    "MutatingWebhookConfiguration",
                    "ValidatingWebhookConfiguration" -> Format.SUBDOMAIN;
            default -> Format.PATH_SEGMENT;
        };
    }
}
