package dev.appfeed.internal.model;

import dev.appfeed.internal.helm.HelmJob;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guesses versions of Kubernetes that a chart's {@code kubeVersion} may allow. Helm itself then judges each. */
public final class KubeVersions {
    private static final Pattern VERSION =
            Pattern.compile("(\\d{1,4})(?:\\.(\\d{1,4}))?(?:\\.(\\d{1,4}))?(-[\\w.]*[A-Za-z][\\w.]*)?");
    private static final int MAX_GUESSES = 24;

    private KubeVersions() {}

    /** Those that a cluster may run if its environment names none: the usual one, unless the range may end below it. */
    public static List<String> assumed(String range) {
        boolean open = range.matches("(?s)\\s*(?:(?:>=?|\\^)[^<|]*)?");
        return Stream.concat(
                        Stream.of(HelmJob.DEFAULT_KUBE_VERSION),
                        near(range).stream()
                                .filter(version ->
                                        !open || Versions.ORDER.compare(version, HelmJob.DEFAULT_KUBE_VERSION) > 0))
                .toList();
    }

    /** Those at and beside each bound, the highest first. */
    public static List<String> near(String range) {
        return VERSION.matcher(range.replace("-0", ""))
                .results()
                .flatMap(bound -> {
                    int minor = Integer.parseInt(Objects.requireNonNullElse(bound.group(2), "0"));
                    int patch = Integer.parseInt(Objects.requireNonNullElse(bound.group(3), "0"));
                    return Stream.of(
                                    minor + "." + patch + Objects.requireNonNullElse(bound.group(4), ""),
                                    minor + "." + (patch + 1),
                                    (minor + 1) + ".0",
                                    Math.max(0, minor - 1) + ".0")
                            .map(rest -> bound.group(1) + "." + rest);
                })
                .distinct()
                .limit(MAX_GUESSES)
                .sorted(Versions.ORDER.reversed())
                .toList();
    }
}
