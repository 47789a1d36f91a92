package dev.appfeed.internal.helm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Finds the words in a Go template's actions: names, keywords, numbers, variables and chains of fields. Text, comments
 * and quoted strings have none. It judges nothing; what is malformed is left for Go to report.
 */
final class TemplateWords {

    /** @param commandEnd where the command that holds the word ends, which is where a stage can be piped on */
    record Word(String text, int start, int commandEnd) {
        int end() {
            return start + text.length();
        }
    }

    private record Span(int start, int end) {}

    private final String source;
    private final List<Word> words = new ArrayList<>();
    private int position;

    private TemplateWords(String source) {
        this.source = source;
    }

    static List<Word> of(String source) {
        TemplateWords scanner = new TemplateWords(source);
        while (scanner.skipPast("{{")) {
            scanner.action();
        }
        return scanner.words;
    }

    private void action() {
        if (at("-") && isSpace(position + 1)) {
            position += 2;
        }
        if (at("/*")) {
            skipPast("*/");
            return;
        }
        Deque<List<Span>> commands = new ArrayDeque<>();
        commands.push(new ArrayList<>());
        while (position < source.length()) {
            char c = source.charAt(position);
            if (at("}}") || (isSpace(position) && source.startsWith("-}}", position + 1))) {
                endCommand(commands.element());
                return;
            } else if (isWordPart(c)) {
                commands.element().add(word());
                continue;
            } else if (c == '"' || c == '\'' || c == '`') {
                skipToClosing(c);
            } else if (c == '(') {
                commands.push(new ArrayList<>());
            } else if (c == ')' && commands.size() > 1) {
                endCommand(commands.pop());
            } else if (c == '|') {
                endCommand(commands.element());
            }
            position++;
        }
    }

    private Span word() {
        int start = position;
        while (position < source.length() && isWordPart(source.charAt(position))) {
            position++;
        }
        return new Span(start, position);
    }

    private void endCommand(List<Span> command) {
        for (Span span : command) {
            words.add(new Word(source.substring(span.start(), span.end()), span.start(), position));
        }
        command.clear();
    }

    private void skipToClosing(char quote) {
        position++;
        while (position < source.length() && source.charAt(position) != quote) {
            position += quote != '`' && source.charAt(position) == '\\' ? 2 : 1;
        }
    }

    private boolean skipPast(String text) {
        int found = source.indexOf(text, position);
        position = found < 0 ? source.length() : found + text.length();
        return found >= 0;
    }

    private boolean at(String text) {
        return source.startsWith(text, position);
    }

    private boolean isSpace(int index) {
        return index < source.length() && " \t\r\n".indexOf(source.charAt(index)) >= 0;
    }

    private static boolean isWordPart(char c) {
        return c == '_' || c == '.' || c == '$' || c > 127 || Character.isLetterOrDigit(c);
    }
}
