package dev.appfeed.internal.emit;

import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what the comments of a {@code values.yaml} say of a key: in helm-docs' style, in Bitnami's, or plainly. */
final class ValueComments {
    /** Bitnami's, and the older one of helm-docs, which name their key and so can stand anywhere. */
    private static final Pattern NAMED = Pattern.compile(
            "(?m)^\\h*+(?:##\\h++@(?<tag>param|extra|skip)\\h++(?<path>\\S++)(?:\\h++\\[[^]\\n]*+])?|#\\h++(?!@)(?<older>\\S++)\\h++--\\h)(?<text>.*+)");
    /** Starts helm-docs' comment, perhaps with a type. */
    private static final Pattern DASHES =
            Pattern.compile("--(?:\\h++\\((?<type>[^()]{1,40}+)\\))?(?:\\h++(?<text>.*+))?");

    private static final Pattern DEFAULT = Pattern.compile("@default\\h++--\\h++`?(.*?)`?");
    /** Lines for a tool, for another key, or for the eye. */
    private static final Pattern DIRECTIVE = Pattern.compile(
            "@\\w.*+|[\\w.]++\\h--\\h.*+|(?:yaml-language-server|renovate):.*+|yamllint\\h.*+|[-=#*\\h]{4,}+");

    private static final Pattern TRAILING = Pattern.compile("\\h++#++\\h*+(.*+)");

    /** What is said of one key. {@code type} is empty and {@code defaultValue} null unless the author gives them. */
    record Comment(String text, String type, @Nullable String defaultValue, boolean ignored) {
        static final Comment NONE = new Comment("", "", null, false);
    }

    private final Map<String, Comment> byPath = new HashMap<>();

    ValueComments(SourceText file) {
        for (Matcher line = NAMED.matcher(file.text()); line.find(); ) {
            byPath.putIfAbsent(
                    Objects.requireNonNullElse(line.group("path"), Objects.toString(line.group("older"))),
                    new Comment(line.group("text").strip(), "", null, "skip".equals(line.group("tag"))));
        }
    }

    /** {@code path} has the keys down to the entry, with dots between them. */
    Comment of(String path, Mapping.@Nullable Entry entry) {
        Comment named = byPath.get(path);
        if (named != null || entry == null) {
            return Objects.requireNonNullElse(named, Comment.NONE);
        }
        List<String> lines = above(entry.key().span());
        return parse(lines.isEmpty() ? beside(entry) : lines);
    }

    private static Comment parse(List<String> lines) {
        var text = new ArrayList<String>();
        String type = "";
        String defaultValue = null;
        boolean helmDocs = false;
        boolean inSchema = false;
        for (String line : lines) {
            Matcher dashes = DASHES.matcher(line);
            Matcher given = DEFAULT.matcher(line);
            if (dashes.matches()) {
                // What came before is a heading, or an example for the key above.
                text.clear();
                text.add(Objects.requireNonNullElse(dashes.group("text"), ""));
                type = Objects.requireNonNullElse(dashes.group("type"), "");
                helmDocs = true;
                inSchema = false;
            } else if (given.matches()) {
                defaultValue = given.group(1);
            } else if (line.equals("@schema")) {
                inSchema = !inSchema;
            } else if (!inSchema && !DIRECTIVE.matcher(line.strip()).matches()) {
                text.add(line);
            }
        }
        // Lines stay apart where they may be an example in YAML.
        boolean flows = helmDocs && !lines.contains("@raw") && text.stream().noneMatch(line -> line.startsWith(" "));
        return new Comment(
                String.join(flows ? " " : "\n", text).strip(), type, defaultValue, lines.contains("@ignored"));
    }

    /** The comment lines right above a key, without their marks. One that is indented more belongs to the key before. */
    private static List<String> above(Span key) {
        SourceText file = key.source();
        Span line = file.lineAround(key.start());
        int indent = key.start() - line.start();
        var lines = new ArrayDeque<String>();
        if (!CharBuffer.wrap(file.text(), line.start(), key.start()).chars().allMatch(c -> c == ' ')) {
            return List.of();
        }
        while (line.start() > 0) {
            line = file.lineAround(line.start() - 1);
            String text = line.text();
            if (!text.stripLeading().startsWith("#") || text.indexOf('#') > indent) {
                break;
            }
            lines.addFirst(text.strip().replaceFirst("^#++ ?", ""));
        }
        return List.copyOf(lines);
    }

    /** The comment after a value that ends on its key's line. */
    private static List<String> beside(Mapping.Entry entry) {
        Span key = entry.key().span();
        int end = entry.value().span().end();
        int lineEnd = key.source().lineAround(key.start()).end();
        if (end < key.end() || end > lineEnd) {
            return List.of();
        }
        Matcher comment = TRAILING.matcher(key.source().text()).region(end, lineEnd);
        return comment.matches() ? List.of(comment.group(1)) : List.of();
    }
}
