package dev.appfeed.internal.kind.helm;

import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.GoYaml;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.HashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Helm holds every number of a values file as a float, and from a million prints it with an exponent. Kubernetes reads that
 * back as the same number, but within a text it stays as it is printed.
 */
final class LargeNumbers {
    private static final Pattern WITH_EXPONENT = Pattern.compile("(?<![\\w.])\\d(\\.\\d{1,20})?e\\+\\d\\d(?!\\w)");

    private LargeNumbers() {}

    static void check(ChartRelease.Output output, Problems problems) {
        var printed = new HashMap<String, Scalar>();
        output.resources().stream()
                .flatMap(Nodes::scalars)
                .filter(value ->
                        value.type() == Scalar.Type.TEXT && value.text().contains("e+"))
                .forEach(text -> WITH_EXPONENT
                        .matcher(text.text())
                        .results()
                        .forEach(number -> printed.putIfAbsent(number.group(), text)));
        if (printed.isEmpty()) {
            return;
        }
        ChartRelease release = output.release();
        Stream.of(release.values(), release.chart().values())
                .flatMap(Nodes::scalars)
                .filter(value -> value.type() == Scalar.Type.INTEGER)
                .forEach(value -> {
                    String spelling = GoYaml.print(
                            String.valueOf(value.number().orElseThrow().doubleValue()));
                    Scalar text = printed.remove(spelling);
                    if (text != null) {
                        problems.add(
                                Rule.CHART_LARGE_NUMBER,
                                text.span(),
                                "Helm prints the value " + value.canonicalText() + " as " + spelling + " here",
                                "pass it through `int64` in the template, or give the value in quotes");
                    }
                });
    }
}
