package dev.appfeed.internal.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.appfeed.feed.internal.Resources;
import dev.appfeed.internal.source.yaml.YamlWriter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** This package's resources, with each {@code @word@} filled in. Braces are left to Jinja, Helm and the forges. */
final class Templates {
    private static final Pattern PLACEHOLDER = Pattern.compile("@(\\w+)@");

    private final Map<String, String> words;

    Templates() {
        this(Map.of());
    }

    private Templates(Map<String, String> words) {
        this.words = words;
    }

    /** Text to go in as it is. Its later lines are indented like its first. */
    Templates with(String word, String text) {
        var more = new HashMap<>(words);
        more.put(word, text);
        return new Templates(more);
    }

    /** Text to go in as one YAML value, so that a name such as {@code no} or {@code 2048} stays text. */
    Templates withYaml(String word, String text) {
        return with(word, YamlWriter.inline(text));
    }

    String text(String resource) {
        String template = Resources.text(Templates.class, resource);
        return PLACEHOLDER.matcher(template).replaceAll(found -> {
            int column = found.start() - template.lastIndexOf('\n', found.start()) - 1;
            String text = requireNonNull(words.get(found.group(1)), found.group());
            return Matcher.quoteReplacement(text.replace("\n", "\n" + " ".repeat(column)));
        });
    }

    byte[] bytes(String resource) {
        return text(resource).getBytes(UTF_8);
    }

    /** What to call something until its author says: {@code my-apps} gives {@code My apps}. */
    static String title(String name) {
        String words = name.replace('-', ' ');
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
