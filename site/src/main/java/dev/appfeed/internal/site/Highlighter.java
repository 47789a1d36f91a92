package dev.appfeed.internal.site;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours block-style YAML, line by line. Whatever the input is, the result is that text, escaped. */
final class Highlighter {
    /** Longer lines are data, and would only cost time. */
    private static final int LONGEST_LINE = 1000;

    private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'";
    private static final Pattern LINE = Pattern.compile("(?s)(?<lead> *+(?:- ++)*+)"
            + "(?:(?<key>" + QUOTED + "|[^\\s\"'#\\[{][^#]*?)(?<colon>:(?: ++|$)))?"
            + "(?<value>" + QUOTED + "|(?!#).*?|)(?<comment> *(?<![^ ])#.*)?");
    private static final Pattern BLOCK = Pattern.compile("[|>][-+0-9]{0,2}");
    private static final Pattern CONSTANT = Pattern.compile("true|false|null|~|[-+]?[0-9][0-9.]*+");

    private final StringBuilder html = new StringBuilder();

    /** Lines that are indented by more than this belong to a block of text. */
    private int blockIndent = Integer.MAX_VALUE;

    private Highlighter() {}

    static String yaml(String text) {
        var highlighter = new Highlighter();
        text.lines().forEach(line -> {
            highlighter.line(line);
            highlighter.html.append('\n');
        });
        return highlighter.html.toString();
    }

    private void line(String line) {
        if (line.isBlank() || line.length() - line.stripLeading().length() > blockIndent) {
            token("s", line);
            return;
        }
        blockIndent = Integer.MAX_VALUE;
        Matcher parts = LINE.matcher(line);
        if (line.length() > LONGEST_LINE || !parts.matches()) {
            escape(line);
            return;
        }
        String lead = parts.group("lead");
        boolean keyed = parts.group("key") != null;
        escape(lead);
        if (keyed) {
            token("k", parts.group("key"));
            escape(parts.group("colon"));
        }
        String value = parts.group("value");
        if (BLOCK.matcher(value).matches()) {
            blockIndent = keyed ? lead.length() : lead.lastIndexOf('-');
            escape(value);
        } else {
            token(CONSTANT.matcher(value).matches() ? "n" : "s", value);
        }
        if (parts.group("comment") != null) {
            token("c", parts.group("comment"));
        }
    }

    /** The classes are short because a large library has millions of them: key, string, number, comment. */
    private void token(String kind, String text) {
        if (text.isBlank()) {
            escape(text);
        } else {
            html.append("<i class=").append(kind).append('>');
            escape(text);
            html.append("</i>");
        }
    }

    private void escape(String text) {
        html.append(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    }
}
