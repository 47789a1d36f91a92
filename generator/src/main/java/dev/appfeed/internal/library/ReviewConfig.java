package dev.appfeed.internal.library;

import dev.appfeed.internal.verdict.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code appfeed.yml} lets pass in a review.
 *
 * @param switches those for the whole library first
 * @param ignored paths of fields or files whose differences are not shown; {@code *} stands for any text
 */
public record ReviewConfig(List<Switch> switches, List<Acceptance> accepted, List<String> ignored) {
    public static final ReviewConfig DEFAULTS = new ReviewConfig(List.of(), List.of(), List.of());

    /** A verdict's id under {@code rules}; {@code app} is null for the whole library. */
    public record Switch(@Nullable String app, Verdict.Type type, boolean on) {}

    /** A verdict that is intended in one version. */
    public record Acceptance(String app, String version, Verdict.Type type, String reason) {}

    public boolean isOn(String app, Verdict.Type type) {
        return switches.stream()
                .filter(setting -> setting.type() == type
                        && (setting.app() == null || setting.app().equals(app)))
                .reduce((first, last) -> last)
                .map(Switch::on)
                .orElse(true);
    }

    /** A path is ignored with all that is below it. */
    public boolean ignores(String path) {
        return ignored.stream()
                .anyMatch(pattern -> Stream.of("", ".*", "[*").anyMatch(below -> matches(pattern + below, path)));
    }

    /** Takes linear time, which a regular expression made from a stranger's pattern would not. */
    private static boolean matches(String pattern, String path) {
        String[] parts = pattern.split("\\*", -1);
        if (parts.length == 1 || !path.startsWith(parts[0])) {
            return path.equals(pattern);
        }
        int next = parts[0].length();
        for (int i = 1; i < parts.length - 1 && next >= 0; i++) {
            int found = path.indexOf(parts[i], next);
            next = found < 0 ? -1 : found + parts[i].length();
        }
        return next >= 0 && path.substring(next).endsWith(parts[parts.length - 1]);
    }
}
