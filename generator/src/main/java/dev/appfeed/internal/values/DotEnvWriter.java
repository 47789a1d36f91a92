package dev.appfeed.internal.values;

import dev.appfeed.internal.model.ResolvedVariable;
import java.util.List;
import java.util.stream.Collectors;

/** Writes {@code NAME=value} lines that a POSIX shell and appfeed's own reader take for the same values. A shell's names have no dots, so those become underscores. */
public final class DotEnvWriter {
    private DotEnvWriter() {}

    public static String write(List<ResolvedVariable> settings) {
        return settings.stream()
                .map(setting -> setting.variable().name().replaceAll("\\W|^(?=\\d)", "_") + "="
                        + quote(setting.canonicalText()) + "\n")
                .collect(Collectors.joining());
    }

    private static String quote(String text) {
        if (text.matches("[\\w@%+=:,./-]*")) {
            return text;
        }
        return text.contains("'") ? '"' + text.replaceAll("[\\\\\"$`]", "\\\\$0") + '"' : "'" + text + "'";
    }
}
