package dev.appfeed.internal.jinja.python;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Python's ways to cut one text into parts. A negative limit on the number of cuts is no limit. */
public final class Splitter {
    private final String text;
    private final Budget budget;
    private final List<String> parts = new ArrayList<>();

    private Splitter(String text, Budget budget) {
        budget.allocateText(text.length());
        this.text = text;
        this.budget = budget;
    }

    /** Cuts at each {@code separator}, or at runs of white space if that is null. */
    public static List<String> split(String text, @Nullable String separator, int limit, Budget budget) {
        if (separator != null && separator.isEmpty()) {
            throw PyError.value("the separator is empty").withHint("for a list of characters, use `| list`");
        }
        Splitter splitter = new Splitter(text, budget);
        if (separator == null) {
            splitter.cutWords(limit);
        } else {
            splitter.cutAt(separator, limit);
        }
        return splitter.parts;
    }

    /** As {@link #split}, but making the cuts from the end. */
    static List<String> splitFromEnd(String text, @Nullable String separator, int limit, Budget budget) {
        List<String> parts = split(reverse(text), separator == null ? null : reverse(separator), limit, budget);
        parts.replaceAll(Splitter::reverse);
        Collections.reverse(parts);
        return parts;
    }

    public static List<String> lines(String text, boolean keepEnds, Budget budget) {
        Splitter splitter = new Splitter(text, budget);
        int start = 0;
        while (start < text.length()) {
            int end = splitter.skip(start, c -> !Characters.isLineBreak(c));
            int next = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
            splitter.add(start, keepEnds ? next : end);
            start = next;
        }
        return splitter.parts;
    }

    /** Cuts wherever the text changes between characters that are in a class and those that are not. */
    public static List<String> runs(String text, IntPredicate inClass, Budget budget) {
        Splitter splitter = new Splitter(text, budget);
        int start = 0;
        while (start < text.length()) {
            int end = splitter.skip(start, inClass.test(text.codePointAt(start)) ? inClass : inClass.negate());
            splitter.add(start, end);
            start = end;
        }
        return splitter.parts;
    }

    private void cutAt(String separator, int limit) {
        int start = 0;
        int at = Strings.find(text, separator, 0, budget);
        while (at >= 0 && parts.size() != limit) {
            add(start, at);
            start = at + separator.length();
            at = Strings.find(text, separator, start, budget);
        }
        add(start, text.length());
    }

    private void cutWords(int limit) {
        int start = skip(0, Characters::isSpace);
        while (start < text.length()) {
            int end = parts.size() == limit ? text.length() : skip(start, c -> !Characters.isSpace(c));
            add(start, end);
            start = skip(end, Characters::isSpace);
        }
    }

    private int skip(int from, IntPredicate skipped) {
        int at = from;
        while (at < text.length() && skipped.test(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        return at;
    }

    private void add(int start, int end) {
        budget.allocateItems(1);
        parts.add(text.substring(start, end));
    }

    private static String reverse(String text) {
        return new StringBuilder(text).reverse().toString();
    }
}
