package dev.appfeed.internal.review;

import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The controls of the Pod Security Standards, and a read-only root. Privileges, capabilities and what is shared with the
 * host have verdicts of their own. Unlike Kubernetes' checker, this judges only the setting that takes effect in a container,
 * and counts a user other than 0 as not being root.
 */
final class Hardening {
    /**
     * @param loss what a container that fails it can do
     * @param baseline whether even a new app is expected to pass
     */
    private record Control(String loss, boolean baseline, Predicate<Container> passes) {}

    private static final String RUNS_AS_ROOT = "runs as root";
    private static final String UNCONFINED = "is not confined by seccomp";
    private static final String MAY_BE_ROOT = "may run as root";
    private static final Pattern SAFE_SYSCTL = Pattern.compile(
            "kernel\\.shm_rmid_forced|net\\.ipv4\\.(ip_local_port_range|ip_unprivileged_port_start|ip_local_reserved_ports|ping_group_range"
                    + "|tcp_(syncookies|keepalive_(time|intvl|probes)|fin_timeout|[rw]mem|notsent_lowat|slow_start_after_idle))");
    private static final Set<String> PLAIN_VOLUMES = Set.of(
            "name",
            "configMap",
            "csi",
            "downwardAPI",
            "emptyDir",
            "ephemeral",
            "image",
            "persistentVolumeClaim",
            "projected",
            "secret",
            "hostPath");

    private static final List<Control> CONTROLS = List.of(
            new Control(
                    "runs as a process of the host",
                    true,
                    container ->
                            !container.security("windowsOptions.hostProcess").equals("true")),
            new Control(
                    UNCONFINED,
                    true,
                    container -> !container.security("seccompProfile.type").equals("Unconfined")),
            new Control("is not confined by AppArmor", true, Hardening::keepsAppArmor),
            new Control(
                    "chooses its SELinux label",
                    true,
                    container -> container.security("seLinuxOptions.type").matches("|container_(init_|kvm_|engine_)?t")
                            && (container.security("seLinuxOptions.user") + container.security("seLinuxOptions.role"))
                                    .isEmpty()),
            new Control(
                    "sees all of /proc",
                    true,
                    container -> container.security("procMount").matches("|Default")),
            new Control(
                    "sets an unsafe sysctl",
                    true,
                    container -> Nodes.items(container.pod(), "securityContext.sysctls").stream()
                            .allMatch(sysctl -> SAFE_SYSCTL
                                    .matcher(Nodes.text(sysctl, "name"))
                                    .matches())),
            new Control(
                    "has the node probe another host",
                    true,
                    container -> Stream.of(
                                    "livenessProbe",
                                    "readinessProbe",
                                    "startupProbe",
                                    "lifecycle.postStart",
                                    "lifecycle.preStop")
                            .allMatch(probe -> (Nodes.text(container.body(), probe + ".httpGet.host")
                                            + Nodes.text(container.body(), probe + ".tcpSocket.host"))
                                    .isEmpty())),
            new Control(
                    RUNS_AS_ROOT,
                    false,
                    container -> !container.security("runAsUser").equals("0")),
            new Control(
                    MAY_BE_ROOT,
                    false,
                    container -> container.security("runAsNonRoot").equals("true")
                            || !container.security("runAsUser").matches("0?")),
            new Control(
                    "may gain privileges",
                    false,
                    container -> container.security("allowPrivilegeEscalation").equals("false")),
            new Control(
                    "keeps the default capabilities",
                    false,
                    container -> Nodes.items(container.body(), "securityContext.capabilities.drop").stream()
                            .anyMatch(name -> Nodes.yaml(name).equalsIgnoreCase("ALL"))),
            new Control(
                    UNCONFINED,
                    false,
                    container -> container.security("seccompProfile.type").matches("RuntimeDefault|Localhost")),
            new Control(
                    "mounts storage without a claim",
                    false,
                    container -> container.resource().podItems("volumes").stream()
                            .allMatch(volume -> PLAIN_VOLUMES.containsAll(
                                    Nodes.entries(volume).keySet()))),
            new Control(
                    "can write to its root file system",
                    false,
                    container -> container.security("readOnlyRootFilesystem").equals("true")));

    private Hardening() {}

    /** A container that is new is held to what all others in its pod kept to. */
    static Optional<Verdict.Reason> lost(Container now, List<Container> before) {
        List<Container> former = now.in(before)
                .map(List::of)
                .orElseGet(() -> before.stream()
                        .filter(other -> other.owner().equals(now.owner()))
                        .toList());
        List<String> losses = CONTROLS.stream()
                .filter(control -> !control.passes().test(now))
                .filter(control ->
                        former.isEmpty() ? control.baseline() : former.stream().allMatch(control.passes()))
                .map(Control::loss)
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        if (losses.contains(RUNS_AS_ROOT)) {
            losses.remove(MAY_BE_ROOT);
        }
        return losses.isEmpty() || now.security("privileged").equals("true")
                ? Optional.empty()
                : Optional.of(Verdict.Type.HARDENING.because(
                        "the container {} " + String.join(", and ", losses), now.name()));
    }

    private static boolean keepsAppArmor(Container container) {
        List<String> annotation = List.of(
                "metadata", "annotations", "container.apparmor.security.beta.kubernetes.io/" + container.name());
        return !container.security("appArmorProfile.type").equals("Unconfined")
                && Stream.of("spec.template", "spec.jobTemplate.spec.template")
                        .map(path -> Nodes.at(container.resource().body(), path)
                                .orElse(container.resource().body()))
                        .flatMap(pod -> Nodes.find(pod, annotation).stream())
                        .noneMatch(profile -> Nodes.yaml(profile).equals("unconfined"));
    }
}
