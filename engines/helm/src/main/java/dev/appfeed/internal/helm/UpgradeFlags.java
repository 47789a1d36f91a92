package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;
import java.util.TreeMap;

/** Makes templates see an upgrade, by rewriting what they read of {@code .Release}. helm-java has no option for that. */
final class UpgradeFlags {
    private static final Map<String, String> VALUES = Map.of(
            ".Release.IsUpgrade", "(not false)", ".Release.IsInstall", "(not true)", ".Release.Revision", "(int 2)");

    private UpgradeFlags() {}

    static ChartFiles setIn(ChartFiles chart) {
        var files = new TreeMap<>(chart.files());
        files.replaceAll((path, content) -> chart.isTemplate(path)
                ? rewrite(new String(content, ISO_8859_1)).getBytes(ISO_8859_1)
                : content);
        return new ChartFiles(files);
    }

    private static String rewrite(String source) {
        if (VALUES.keySet().stream().noneMatch(source::contains)) {
            return source;
        }
        var edits = new TextEdits(source);
        for (TemplateWords.Word word : TemplateWords.of(source)) {
            VALUES.forEach((field, value) -> {
                if (word.text().endsWith(field) && source.charAt(word.start() - 1) != ')') {
                    edits.replace(word.start(), word.end(), value);
                }
            });
        }
        return edits.apply();
    }
}
