package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Makes {@code .Capabilities.APIVersions} hold a given list, by rewriting the templates that read it. Helm has an option
 * for that, but helm-java does not offer it. Lines stay where they are.
 */
final class ApiVersions {
    private static final String DEFINITIONS_FILE = "templates/_appfeed.capabilities";
    private static final String DEFINITIONS = """
            {{ define "appfeed.apiVersions" }}%s{{ end }}
            {{ define "appfeed.hasApiVersion" }}{{ include "appfeed.apiVersions" 0 | splitList " " | has (first .) }}{{ end }}
            """;
    private static final Pattern NAME = Pattern.compile("[\\w./-]+");

    private ApiVersions() {}

    static SortedMap<String, byte[]> setIn(ChartFiles chart, List<String> versions) {
        var files = new TreeMap<>(chart.files());
        boolean read = false;
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            // One character for each byte, so that text which is not UTF-8 comes through unchanged.
            String source = chart.isTemplate(file.getKey()) ? new String(file.getValue(), ISO_8859_1) : "";
            if (!versions.isEmpty() && (source.contains(".APIVersions") || source.contains(".Has "))) {
                file.setValue(rewrite(source).getBytes(ISO_8859_1));
                read = true;
            }
        }
        if (read) {
            String names = versions.stream().filter(NAME.asMatchPredicate()).collect(Collectors.joining(" "));
            files.put(DEFINITIONS_FILE, DEFINITIONS.formatted(names).getBytes(UTF_8));
        }
        return files;
    }

    /** Nothing else in Helm has a method {@code Has}, so it is also replaced on a variable and on the dot. */
    private static String rewrite(String source) {
        var edits = new TextEdits(source);
        for (TemplateWords.Word word : TemplateWords.of(source)) {
            boolean chained = source.charAt(word.start() - 1) == ')' || source.startsWith(").", word.end());
            boolean hasArgument =
                    !source.substring(word.end(), word.commandEnd()).isBlank();
            if (!chained
                    && (word.text().endsWith(".APIVersions.Has") || (word.text().endsWith(".Has") && hasArgument))) {
                edits.replace(word.start(), word.end(), "list");
                edits.replace(
                        word.commandEnd(), word.commandEnd(), " | include \"appfeed.hasApiVersion\" | eq \"true\"");
            } else if (!chained && word.text().endsWith(".Capabilities.APIVersions")) {
                edits.replace(word.start(), word.end(), "(include \"appfeed.apiVersions\" 0 | splitList \" \")");
            }
        }
        return edits.apply();
    }
}
