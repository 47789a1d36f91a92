package dev.appfeed.internal.kind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.appfeed.feed.internal.Resources;
import dev.appfeed.internal.syntax.yaml.YamlWriter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads resources, with each {@code @word@} filled in. Braces are left to Jinja, Helm and the forges. */
public final class FileTemplates {
    private static final Pattern PLACEHOLDER = Pattern.compile("@(\\w+)@");

    private final Map<String, String> words;

    public FileTemplates() {
        this(Map.of());
    }

    private FileTemplates(Map<String, String> words) {
        this.words = words;
    }

    /** Text to go in as it is. Its later lines are indented like its first. */
    public FileTemplates with(String word, String text) {
        var more = new HashMap<>(words);
        more.put(word, text);
        return new FileTemplates(more);
    }

    /** Text to go in as one YAML value, so that a name such as {@code no} or {@code 2048} stays text. */
    public FileTemplates withYaml(String word, String text) {
        return with(word, YamlWriter.inline(text));
    }

    /** A resource beside a class. */
    public String text(Class<?> owner, String resource) {
        String template = Resources.text(owner, resource);
        return PLACEHOLDER.matcher(template).replaceAll(found -> {
            int column = found.start() - template.lastIndexOf('\n', found.start()) - 1;
            String text = requireNonNull(words.get(found.group(1)), found.group());
            return Matcher.quoteReplacement(text.replace("\n", "\n" + " ".repeat(column)));
        });
    }

    public byte[] bytes(Class<?> owner, String resource) {
        return text(owner, resource).getBytes(UTF_8);
    }

    /** What to call something until its author says: {@code my-apps} gives {@code My apps}. */
    public static String title(String name) {
        String words = name.replace('-', ' ');
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
