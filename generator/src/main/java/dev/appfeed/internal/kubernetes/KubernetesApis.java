package dev.appfeed.internal.kubernetes;

import dev.appfeed.feed.internal.Resources;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The built-in APIs that each release of Kubernetes serves by default. */
public final class KubernetesApis {
    private static final Pattern MINOR = Pattern.compile("v?1\\.(\\d{1,6}).*");

    /** Some kinds of one API, from one minor release up to but not including another. */
    private record Row(String apiVersion, int from, int until, List<String> kinds) {}

    private static final List<Row> ROWS = Resources.text(KubernetesApis.class, "kubernetes-apis.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> List.of(line.split(" ", -1)))
            .map(words -> new Row(
                    words.get(0),
                    Integer.parseInt(words.get(1)),
                    words.get(2).equals("-") ? Integer.MAX_VALUE : Integer.parseInt(words.get(2)),
                    words.subList(3, words.size())))
            .toList();

    private static final Set<String> GROUPS = ROWS.stream()
            .map(row -> row.apiVersion().replaceFirst("/?v\\d\\w*$", ""))
            .collect(Collectors.toUnmodifiableSet());

    private KubernetesApis() {}

    /** As Helm lists them: each API, such as {@code apps/v1}, and each with a kind, such as {@code apps/v1/Deployment}. */
    public static List<String> servedBy(String version) {
        return rowsOf(version)
                .flatMap(row -> Stream.concat(
                        Stream.of(row.apiVersion()), row.kinds().stream().map(kind -> row.apiVersion() + "/" + kind)))
                .distinct()
                .toList();
    }

    /** The APIs in which a release serves a kind. */
    public static List<String> apisOf(String version, String kind) {
        return rowsOf(version)
                .filter(row -> row.kinds().contains(kind))
                .map(Row::apiVersion)
                .toList();
    }

    /** The kinds that a release serves in an API. */
    public static List<String> kindsOf(String version, String api) {
        return rowsOf(version)
                .filter(row -> row.apiVersion().equals(api))
                .flatMap(row -> row.kinds().stream())
                .toList();
    }

    /** The 35 of 1.35.2. Anything else is taken for the latest release. */
    public static int minor(String version) {
        Matcher parts = MINOR.matcher(version);
        return parts.matches() ? Integer.parseInt(parts.group(1)) : Integer.MAX_VALUE - 1;
    }

    static boolean hasGroup(String group) {
        return GROUPS.contains(group);
    }

    private static Stream<Row> rowsOf(String version) {
        int minor = minor(version);
        return ROWS.stream().filter(row -> row.from() <= minor && minor < row.until());
    }
}
