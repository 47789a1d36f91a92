package dev.appfeed.internal.helm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The rules of a {@code .helmignore} file, as Helm 3 applies them. They only look like git's. */
public final class HelmIgnore {
    private static final String DEFAULT_RULE = "templates/.?*";

    /** Each rule is tried on each file. */
    private static final int MAX_CHARS = 16 << 10;

    private record Rule(Glob glob, boolean negated, boolean foldersOnly, boolean wholePath) {
        /** A negated rule brings nothing back: it ignores all that it does not match. */
        boolean ignores(String path, boolean folder) {
            String subject = wholePath ? path : path.substring(path.lastIndexOf('/') + 1);
            return negated != ((folder || !foldersOnly) && glob.matches(subject));
        }
    }

    private final List<Rule> rules;

    private HelmIgnore(List<Rule> rules) {
        this.rules = rules;
    }

    /**
     * Reads the file's rules and adds Helm's default one.
     *
     * @throws IllegalArgumentException if Helm refuses one of the rules, or there are too many
     */
    public static HelmIgnore parse(String text) {
        if (text.length() > MAX_CHARS) {
            throw new IllegalArgumentException("the rules are longer than the limit of " + (MAX_CHARS >> 10) + " KiB");
        }
        String lines = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return new HelmIgnore(Stream.concat(Arrays.stream(lines.split("\n", -1)), Stream.of(DEFAULT_RULE))
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(HelmIgnore::rule)
                .toList());
    }

    /** Whether a rule names this very file or folder. Helm does not look inside a folder that it ignores. */
    public boolean ignores(String path, boolean folder) {
        return !path.isEmpty()
                && !path.equals(".")
                && !path.equals("./")
                && rules.stream().anyMatch(rule -> rule.ignores(path, folder));
    }

    /** Whether the file or any folder above it is ignored. */
    public boolean excludes(String file) {
        for (int slash = file.indexOf('/'); slash >= 0; slash = file.indexOf('/', slash + 1)) {
            if (ignores(file.substring(0, slash), true)) {
                return true;
            }
        }
        return ignores(file, false);
    }

    private static Rule rule(String line) {
        if (line.contains("**")) {
            throw new IllegalArgumentException("Helm does not support ** in the rule \"" + line + "\"");
        }
        if (Glob.parse(line).isRefused()) {
            throw new IllegalArgumentException("the rule \"" + line + "\" is not a valid pattern");
        }
        boolean negated = line.startsWith("!");
        String pattern = negated ? line.substring(1) : line;
        boolean foldersOnly = pattern.endsWith("/");
        pattern = foldersOnly ? pattern.substring(0, pattern.length() - 1) : pattern;
        boolean wholePath = pattern.contains("/");
        return new Rule(Glob.parse(pattern.replaceFirst("^/+", "")), negated, foldersOnly, wholePath);
    }
}
