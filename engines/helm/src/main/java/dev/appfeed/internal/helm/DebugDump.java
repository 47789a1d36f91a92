package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Gets hooks out of helm-java, whose template call returns only the other resources.
 *
 * <p>When a template's output is not YAML, Helm in debug mode reports the output of every template instead. So each
 * chart is given one more template, which is never YAML. Helm parses outputs in the order of their names and this name
 * sorts last, so an error about it also says that the others are sound. The chart's own files are not touched.
 */
final class DebugDump {
    /** Unguessable, or a chart could pass a resource off as the trigger's output and so hide it. */
    private static final String TRIGGER = "templates/~~" + UUID.randomUUID();

    /** No YAML starts with an at sign. The rest lists the enabled subcharts, whose CRDs count. */
    private static final byte[] TRIGGER_TEMPLATE = """
            @
            {{- define "appfeed.subcharts" }}
              {{- range $name, $chart := (last .).Subcharts }}
                {{- $path := print (first $) "charts/" $name "/" }}
                {{- print "\\n" $path }}
                {{- include "appfeed.subcharts" (list $path $chart) }}
              {{- end }}
            {{- end }}
            {{- include "appfeed.subcharts" (list "" .) }}
            """.getBytes(UTF_8);

    private static final Pattern TRIGGERED = Pattern.compile("YAML parse error on [^/]*/" + Pattern.quote(TRIGGER));
    private static final Pattern HEADING = Pattern.compile("\n---\n# Source: ([^\n]+)");
    private static final String END_OF_ERROR = "\n---\n";

    private DebugDump() {}

    static SortedMap<String, byte[]> withTrigger(SortedMap<String, byte[]> files) {
        SortedMap<String, byte[]> result = new TreeMap<>(files);
        result.put(TRIGGER, TRIGGER_TEMPLATE);
        return result;
    }

    /** Empty if Helm failed before it came to the trigger. */
    static Optional<RawHelmOutput> read(String answer, ChartFiles chart) {
        if (!TRIGGERED.matcher(answer).lookingAt()) {
            return Optional.empty();
        }
        // A template may print such a heading itself, as a comment.
        List<MatchResult> headings = HEADING.matcher(answer)
                .results()
                .filter(heading -> isTrigger(heading.group(1))
                        || chart.pathOf(heading.group(1)).isPresent())
                .toList();
        List<RawHelmOutput.Template> templates = new ArrayList<>();
        List<String> enabledCharts = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            String name = headings.get(i).group(1);
            int end = i + 1 < headings.size() ? headings.get(i + 1).start() : answer.length();
            String text = answer.substring(headings.get(i).end(), end).strip();
            if (isTrigger(name)) {
                text.lines().skip(1).forEach(enabledCharts::add);
            } else {
                templates.add(
                        new RawHelmOutput.Template(name, chart.pathOf(name).orElseThrow(), text));
            }
        }
        // Helm lists them in the random order of a Go map.
        templates.sort(Comparator.comparing(RawHelmOutput.Template::name).thenComparing(RawHelmOutput.Template::text));
        return Optional.of(new RawHelmOutput(templates, enabledCharts));
    }

    /** The error without the dump that follows it. */
    static String errorOf(String answer) {
        int end = answer.indexOf(END_OF_ERROR);
        return (end < 0 ? answer : answer.substring(0, end)).strip();
    }

    private static boolean isTrigger(String name) {
        return name.endsWith(TRIGGER);
    }
}
