package dev.appfeed.internal.helm;

import dev.appfeed.internal.helm.HelmResult.Failure;
import dev.appfeed.internal.helm.HelmResult.Kind;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes a template fail where it reads a key that a map lacks. Go has an option for that, but Helm does not offer it.
 *
 * <p>{@code .a.b} becomes {@code (and GUARD-A GUARD-B .).a.b}, which has the same value if both guards hold.
 */
final class KeyGuards {
    private static final Pattern FIELDS = Pattern.compile("(\\$[^.]*)?\\.([^.\\d].*)");
    private static final Pattern MISSING = Pattern.compile("appfeed\\.missing (\\d{1,9}) (\\S+)");

    private KeyGuards() {}

    static String insert(String template) {
        TextEdits edits = new TextEdits(template);
        for (TemplateWords.Word word : TemplateWords.of(template)) {
            Matcher fields = FIELDS.matcher(word.text());
            if (fields.matches() && template.charAt(word.start() - 1) != ')') {
                String variable = Objects.requireNonNullElse(fields.group(1), "");
                edits.replace(word.start(), word.start() + variable.length(), guarded(variable, fields.group(2), word));
            }
        }
        return edits.apply();
    }

    /** Turns the message of a failed guard into a failure for the missing key. Empty for any other message. */
    static Optional<Failure> missingKey(String message, String template) {
        Matcher missing = MISSING.matcher(message);
        if (!missing.matches()) {
            return Optional.empty();
        }
        String before = template.substring(0, Math.min(Integer.parseInt(missing.group(1)), template.length()));
        int line = (int) before.chars().filter(c -> c == '\n').count() + 1;
        int column = before.codePointCount(before.lastIndexOf('\n') + 1, before.length()) + 1;
        return Optional.of(
                new Failure(Kind.UNKNOWN_KEY, null, line, column, "key \"" + missing.group(2) + "\" not defined"));
    }

    private static String guarded(String variable, String fields, TemplateWords.Word word) {
        StringBuilder guards = new StringBuilder("(and");
        String path = variable;
        for (String key : fields.split("\\.", -1)) {
            String map = orDot(path);
            path += "." + key;
            guards.append(" (or (not (typeIs \"map[string]interface {}\" %s)) (hasKey %s \"%s\") (fail \"%s\"))"
                    .formatted(map, map, key, "appfeed.missing " + word.start() + " " + path));
        }
        return guards + " " + orDot(variable) + ")";
    }

    private static String orDot(String path) {
        return path.isEmpty() ? "." : path;
    }
}
