package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.kubernetes.KubernetesFields;
import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What Kubernetes takes, but {@code podman kube play} refuses. It quotes nothing that a variable gave, which may be a secret. */
final class PodmanRule {
    private static final Set<String> VOLUMES =
            Set.of("hostPath", "emptyDir", "persistentVolumeClaim", "configMap", "secret", "image");
    private static final Pattern FIELDS = Pattern.compile("metadata\\.(name|uid|(labels|annotations)\\['.+'])");
    private static final Pattern RESOURCES = Pattern.compile("(limits|requests)\\.(cpu|memory)");
    private static final Pattern HOST_PATH_TYPES =
            Pattern.compile("|(Directory|File)(OrCreate)?|Socket|(Char|Block)Device");
    private static final Pattern ABSOLUTE = Pattern.compile("/.*", Pattern.DOTALL);
    private static final Pattern CAPABILITIES = Pattern.compile(
            "(?i)ALL|(CAP_)?(AUDIT_(CONTROL|READ|WRITE)|BLOCK_SUSPEND|BPF|CHECKPOINT_RESTORE|CHOWN|DAC_(OVERRIDE|READ_SEARCH)"
                    + "|FOWNER|FSETID|IPC_(LOCK|OWNER)|KILL|LEASE|LINUX_IMMUTABLE|MAC_(ADMIN|OVERRIDE)|MKNOD"
                    + "|NET_(ADMIN|BIND_SERVICE|BROADCAST|RAW)|PERFMON|SET(FCAP|GID|PCAP|UID)|SYSLOG|WAKE_ALARM"
                    + "|SYS_(ADMIN|BOOT|CHROOT|MODULE|NICE|PACCT|PTRACE|RAWIO|RESOURCE|TIME|TTY_CONFIG))");

    private final Problems problems;

    private PodmanRule(Problems problems) {
        this.problems = problems;
    }

    static void check(KubernetesResource pod, Problems problems) {
        var rule = new PodmanRule(problems);
        pod.podItems("volumes").forEach(rule::checkVolume);
        pod.containers().forEach(rule::checkContainer);
        pod.podItems("initContainers").stream()
                .flatMap(container -> Stream.of("lifecycle", "livenessProbe", "readinessProbe", "startupProbe")
                        .flatMap(key -> container.entry(key).stream()))
                .filter(entry -> !entry.value().isNull())
                .forEach(entry -> rule.refuse(
                        entry.key().span(),
                        "an init container with a " + entry.name(),
                        "remove it, or move the container to `containers`"));
        if (Nodes.scalar(pod.body(), "spec.hostNetwork").filter(Scalar::isTrue).isPresent()) {
            pod.containers()
                    .flatMap(container -> container.mappings("ports").stream())
                    .flatMap(port -> port.scalar("hostPort").stream())
                    .filter(port -> !port.text().equals("0"))
                    .forEach(port -> rule.refuse(
                            port.span(),
                            "a hostPort with host networking",
                            "remove it; the port is the host's already"));
        }
    }

    private void checkVolume(Mapping volume) {
        List<Mapping.Entry> sources = volume.entries().stream()
                .filter(entry -> !entry.name().equals("name") && !entry.value().isNull())
                .toList();
        // One that Kubernetes does not know either is reported as an unknown field.
        if (sources.stream()
                .map(Mapping.Entry::name)
                .allMatch(name -> !VOLUMES.contains(name) && KubernetesFields.isField("Volume", name))) {
            refuse(
                    sources.isEmpty() ? volume.span() : sources.get(0).key().span(),
                    sources.isEmpty() ? "a volume with no source" : "this kind of volume",
                    "use `emptyDir: {}`, `hostPath` or `persistentVolumeClaim`");
        }
        require(
                Nodes.scalar(volume, "hostPath.type").stream(),
                HOST_PATH_TYPES,
                "type of hostPath",
                "use one such as Directory, DirectoryOrCreate or File");
        volume.mapping("configMap").ifPresent(this::checkConfigMap);
    }

    private void checkContainer(Mapping container) {
        require(
                container.mappings("volumeMounts").stream().flatMap(mount -> mount.scalar("mountPath").stream()),
                ABSOLUTE,
                "mountPath",
                "start it with /");
        require(
                Stream.of("add", "drop")
                        .flatMap(key -> Nodes.items(container, "securityContext.capabilities." + key).stream())
                        .flatMap(Nodes::scalars),
                CAPABILITIES,
                "capability",
                "use one that Linux has, such as NET_ADMIN");
        container
                .mappings("envFrom")
                .forEach(from -> from.mapping("configMapRef").ifPresent(this::checkConfigMap));
        for (Mapping variable : container.mappings("env")) {
            Mapping from = variable.mapping("valueFrom").orElse(Nodes.EMPTY);
            from.mapping("configMapKeyRef").ifPresent(this::checkConfigMap);
            require(
                    Nodes.scalar(from, "fieldRef.fieldPath").stream(),
                    FIELDS,
                    "fieldPath",
                    "use metadata.name, metadata.uid, a label or an annotation");
            require(
                    Nodes.scalar(from, "resourceFieldRef.resource").stream(),
                    RESOURCES,
                    "resource",
                    "use the limit or the request of cpu or memory");
        }
    }

    /** podman keeps secrets, but it takes a ConfigMap only together with the Pod. */
    private void checkConfigMap(Mapping reference) {
        if (reference.scalar("optional").filter(Scalar::isTrue).isEmpty()) {
            refuse(
                    reference.span(),
                    "a ConfigMap that does not come with the Pod, and a pod app has none",
                    "take the value from a variable, or set `optional: true`");
        }
    }

    /** A computed value may be a placeholder, so only written ones are judged. */
    private void require(Stream<Scalar> values, Pattern allowed, String what, String hint) {
        values.filter(value -> value.style() != Scalar.Style.COMPUTED
                        && !allowed.matcher(value.text()).matches())
                .forEach(value -> refuse(value.span(), Messages.quoted(value.text()) + " as a " + what, hint));
    }

    private void refuse(Span at, String what, String hint) {
        problems.add(Rule.POD_PODMAN, at, "podman refuses " + what, hint);
    }
}
