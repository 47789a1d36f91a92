package dev.appfeed.internal.review;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the source ranges, network policies, TLS and sign-in that no longer guard something which is still there. */
final class NetworkProtections {
    private static final Pattern RANGES =
            Pattern.compile(".*/((white|allow)list-source-range|load-balancer-source-ranges|inbound-cidrs)");
    private static final Pattern MIDDLEWARES = Pattern.compile(".*/router\\.middlewares");
    private static final Pattern LOAD_BALANCER = Pattern.compile(".*(load-balancer-(internal|scheme|type)|/scheme)");
    private static final Pattern SIGN_IN = Pattern.compile(".*/auth-(url|type|tls-secret)");
    private static final Pattern IPV4_RANGE =
            Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})(?:/(\\d|[12]\\d|3[0-2]))?");

    private NetworkProtections() {}

    static Stream<Verdict.Reason> lost(RenderedApp before, RenderedApp after) {
        var found = new ArrayList<Verdict.Reason>();
        before.resources().forEach((id, was) -> {
            KubernetesResource now = after.resources().get(id);
            if (now != null && (now.kind().equals("Ingress") || Addresses.isExternal(now))) {
                compareGuards(was, now, found);
            }
        });
        Set<String> encrypted = hosts(before, true).collect(Collectors.toSet());
        Set<String> stillEncrypted = hosts(after, true).collect(Collectors.toSet());
        hosts(after, false)
                .filter(host -> encrypted.contains(host) && !stillEncrypted.contains(host))
                .forEach(host ->
                        found.add(Verdict.Type.PROTECTION_REMOVED.because("the host {} is served without TLS", host)));
        Set<String> limited =
                policies(after).flatMap(NetworkProtections::limits).collect(Collectors.toSet());
        policies(before)
                .filter(policy -> !limits(policy).allMatch(limited::contains)
                        && (hasPods(policy, after) || !hasPods(policy, before)))
                .forEach(policy -> found.add(Verdict.Type.PROTECTION_REMOVED.because(
                        "the NetworkPolicy {} is gone, or lets anyone through", policy.name())));
        return found.stream();
    }

    private static void compareGuards(KubernetesResource was, KubernetesResource now, List<Verdict.Reason> found) {
        List<String> allowed = sourceRanges(was);
        List<String> ranges = sourceRanges(now);
        if (!allowed.isEmpty()) {
            (ranges.isEmpty() ? Stream.of("0.0.0.0/0") : ranges.stream())
                    .filter(range -> allowed.stream().noneMatch(old -> contains(old, range)))
                    .forEach(range -> found.add(Verdict.Type.PROTECTION_REMOVED.because(
                            "{} can now be reached from {}", now.title(), range)));
        }
        if (isInternal(was) && !isInternal(now)) {
            found.add(Verdict.Type.PROTECTION_REMOVED.because(
                    "{} no longer asks for an internal load balancer", now.title()));
        }
        if (asksForSignIn(was) && !asksForSignIn(now)) {
            found.add(Verdict.Type.SIGN_IN.because("{} no longer asks anyone to sign in", now.title()));
        }
    }

    private static boolean asksForSignIn(KubernetesResource resource) {
        return annotations(resource, SIGN_IN).findAny().isPresent()
                || annotations(resource, MIDDLEWARES)
                        .anyMatch(names -> Nodes.yaml(names).contains("auth"));
    }

    private static boolean isInternal(KubernetesResource resource) {
        return annotations(resource, LOAD_BALANCER)
                .anyMatch(value -> Nodes.yaml(value).matches("(?i)\"?(true|internal)\"?"));
    }

    private static List<String> sourceRanges(KubernetesResource resource) {
        return Stream.concat(
                        Nodes.items(resource.body(), "spec.loadBalancerSourceRanges").stream(),
                        annotations(resource, RANGES))
                .flatMap(Nodes::scalars)
                .flatMap(text -> Stream.of(text.text().split(",", -1)))
                .map(String::strip)
                .filter(range -> !range.isEmpty())
                .toList();
    }

    private static Stream<Node> annotations(KubernetesResource resource, Pattern key) {
        return Nodes.entries(Nodes.at(resource.body(), "metadata.annotations").orElse(null)).entrySet().stream()
                .filter(entry -> key.matcher(entry.getKey()).matches())
                .map(Map.Entry::getValue);
    }

    private static boolean contains(String outer, String inner) {
        return outer.equals(inner)
                || prefixBits(outer)
                        .flatMap(wide -> prefixBits(inner).map(narrow -> narrow.startsWith(wide)))
                        .orElse(false);
    }

    private static Optional<String> prefixBits(String range) {
        return Optional.of(IPV4_RANGE.matcher(range))
                .filter(Matcher::matches)
                .map(parts -> IntStream.rangeClosed(1, 4)
                        .mapToObj(i -> Integer.toBinaryString(0x100 | (Integer.parseInt(parts.group(i)) & 0xff))
                                .substring(1))
                        .collect(Collectors.joining())
                        .substring(0, parts.group(5) == null ? 32 : Integer.parseInt(parts.group(5))));
    }

    /** The hosts of Ingresses and of a Gateway's listeners that have TLS, or those that do not. */
    private static Stream<String> hosts(RenderedApp install, boolean withTls) {
        return install.all().flatMap(resource -> {
            if (resource.kind().equals("Gateway")) {
                return Nodes.items(resource.body(), "spec.listeners").stream()
                        .filter(listener -> Nodes.text(listener, "protocol").matches("HTTPS|TLS") == withTls)
                        .map(listener -> Nodes.scalar(listener, "hostname")
                                .map(Scalar::text)
                                .orElse("*"));
            }
            List<Node> certificates = Nodes.items(resource.body(), "spec.tls");
            return Addresses.hostsOf(resource)
                    .filter(any -> resource.kind().equals("Ingress"))
                    .filter(host -> certificates.stream().anyMatch(tls -> covers(tls, host)) == withTls);
        });
    }

    private static boolean covers(Node tls, String host) {
        List<String> names = Nodes.items(tls, "hosts").stream()
                .flatMap(Nodes::scalars)
                .map(Scalar::text)
                .toList();
        return names.isEmpty() || names.contains(host) || names.contains(host.replaceFirst("^[^.]*", "*"));
    }

    private static Stream<KubernetesResource> policies(RenderedApp install) {
        return install.all().filter(resource -> resource.kind().equals("NetworkPolicy"));
    }

    /** For each direction in which it does not let everything through, what it limits: the peers, or only the ports. */
    private static Stream<String> limits(KubernetesResource policy) {
        String pods = Nodes.at(policy.body(), "spec.podSelector.matchLabels")
                .map(Nodes::yaml)
                .orElse("{}");
        List<String> types = Nodes.items(policy.body(), "spec.policyTypes").stream()
                .map(Nodes::yaml)
                .toList();
        var limits = new ArrayList<String>();
        Map.of("Ingress", "from", "Egress", "to").forEach((type, peers) -> {
            List<Node> rules = Nodes.items(policy.body(), "spec." + type.toLowerCase(Locale.ROOT));
            if (types.isEmpty() ? type.equals("Ingress") || !rules.isEmpty() : types.contains(type)) {
                List<Node> forAnyone = rules.stream()
                        .filter(rule -> Nodes.items(rule, peers).isEmpty()
                                || Nodes.items(rule, peers).stream()
                                        .anyMatch(peer -> Nodes.yaml(peer).equals("namespaceSelector: {}"))
                                || Nodes.scalars(rule)
                                        .anyMatch(value -> value.text().endsWith("/0")))
                        .toList();
                if (forAnyone.isEmpty()) {
                    limits.add(type + " peers of " + pods);
                }
                if (forAnyone.stream()
                        .noneMatch(rule -> Nodes.items(rule, "ports").isEmpty())) {
                    limits.add(type + " ports of " + pods);
                }
            }
        });
        return limits.stream();
    }

    private static boolean hasPods(KubernetesResource policy, RenderedApp install) {
        Map<String, Node> wanted = Nodes.entries(
                Nodes.at(policy.body(), "spec.podSelector.matchLabels").orElse(null));
        return install.all().filter(resource -> resource.podSpec().isPresent()).anyMatch(workload -> {
            Node pod = Nodes.at(workload.body(), "spec.template").orElse(workload.body());
            return wanted.entrySet().stream()
                    .allMatch(label -> Nodes.find(pod, List.of("metadata", "labels", label.getKey()))
                            .map(Nodes::yaml)
                            .equals(Optional.of(Nodes.yaml(label.getValue()))));
        });
    }
}
