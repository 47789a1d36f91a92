package dev.appfeed.internal.problem;

import dev.appfeed.api.Diagnostic;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A decoded file, with LF line ends, that can tell the line and column of an offset. */
public final class SourceText {
    /** What stands for a value that may be a secret. */
    public static final String MASK = "********";

    private static final Pattern KEY = Pattern.compile("\\h*+(?:export\\h++)?([\\w.-]{1,40})\\h*+[:=]\\h*+");

    /** A longer line is no one's typing, and laying it out for each of its problems would be slow. */
    private static final int LONGEST_QUOTED_LINE = 100_000;

    private final String path;
    private final String text;
    private final Map<Integer, String> quotedLines = new HashMap<>();
    private final boolean confidential;
    private @Nullable SourceText opposite;
    private int @Nullable [] lineStarts;
    private int @Nullable [] pairEnds;

    /**
     * A file's text.
     *
     * @param path the one shown to the user
     * @param confidential whether it may hold secrets, so that diagnostics do not quote its lines
     */
    public SourceText(String path, String text, boolean confidential) {
        this.path = path;
        this.text = text;
        this.confidential = confidential;
    }

    public boolean confidential() {
        return confidential;
    }

    /** The same file with the other confidentiality. */
    synchronized SourceText withConfidentialityFlipped() {
        if (opposite == null) {
            opposite = new SourceText(path, text, !confidential);
        }
        return opposite;
    }

    public String path() {
        return path;
    }

    public String text() {
        return text;
    }

    public Span span(int start, int end) {
        int from = Math.min(start, text.length());
        return new Span(this, from, Math.max(from, Math.min(end, text.length())));
    }

    /** The place at a line and a column, both from 1; a column of 0 is where the line's text starts. */
    public synchronized Span at(int line, int column) {
        int[] starts = lineStarts();
        int index = Math.min(line, starts.length) - 1;
        int end = index + 1 < starts.length ? starts[index + 1] - 1 : text.length();
        int offset = Math.min(
                end,
                column > 0
                        ? starts[index] + column - 1
                        : end
                                - text.substring(starts[index], end)
                                        .stripLeading()
                                        .length());
        return span(offset, offset);
    }

    synchronized Diagnostic.Position position(int start, int end) {
        int from = shown(start);
        int[] starts = lineStarts();
        int line = line(start) - 1;
        int lineEnd = line + 1 < starts.length ? starts[line + 1] - 1 : text.length();
        int column = codePoints(starts[line], from) + 1;
        int length = codePoints(from, Math.min(end, lineEnd));
        if (lineEnd - starts[line] > LONGEST_QUOTED_LINE) {
            return new Diagnostic.Position(line + 1, column, length, null);
        }
        if (confidential) {
            return masked(line + 1, column, length, CharBuffer.wrap(text, starts[line], lineEnd));
        }
        // Shared, or a huge line with many problems would be copied for each.
        return new Diagnostic.Position(
                line + 1,
                column,
                length,
                quotedLines.computeIfAbsent(line, key -> text.substring(starts[line], lineEnd)));
    }

    /** A line is shown, with its value masked, only if the place is the key that starts it, or the value after that. */
    private static Diagnostic.Position masked(int line, int column, int length, CharSequence content) {
        Matcher entry = KEY.matcher(content);
        boolean hasKey = length > 0 && entry.lookingAt();
        if (hasKey && column - 1 == entry.start(1) && length == entry.group(1).length()) {
            return new Diagnostic.Position(line, column, length, entry.group() + (entry.hitEnd() ? "" : MASK));
        }
        return hasKey && column - 1 == entry.end()
                ? new Diagnostic.Position(line, column, MASK.length(), entry.group() + MASK)
                : new Diagnostic.Position(line, column, length, null);
    }

    /** The line of an offset, from 1. */
    synchronized int line(int offset) {
        return countUpTo(lineStarts(), shown(offset));
    }

    /** The whole line that holds an offset, without its line end. */
    public synchronized Span lineAround(int offset) {
        int[] starts = lineStarts();
        int next = countUpTo(starts, offset);
        return span(starts[next - 1], next < starts.length ? starts[next] - 1 : text.length());
    }

    /** The end of a file is shown after its last character, not on a line that no editor displays. */
    private int shown(int offset) {
        return offset > 0 && offset == text.length() && text.endsWith("\n") ? offset - 1 : offset;
    }

    /** Without walking the text, which for many problems on one line would take quadratic time. */
    private int codePoints(int from, int to) {
        if (pairEnds == null) {
            pairEnds = IntStream.range(1, text.length())
                    .filter(offset -> Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset)))
                    .toArray();
        }
        return to <= from ? 0 : to - from - (countUpTo(pairEnds, to - 1) - countUpTo(pairEnds, from));
    }

    private static int countUpTo(int[] sorted, int last) {
        int found = Arrays.binarySearch(sorted, last);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private int[] lineStarts() {
        if (lineStarts == null) {
            lineStarts = IntStream.rangeClosed(0, text.length())
                    .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
                    .toArray();
        }
        return lineStarts;
    }
}
