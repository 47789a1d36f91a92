package dev.appfeed.api;

import dev.appfeed.feed.internal.TerminalEscaper;
import java.nio.CharBuffer;

/** Lays out one diagnostic for a terminal or a CI log, where text from the library must stay inert. */
final class DiagnosticText {
    private static final int EXCERPT_WIDTH = 120;
    private static final String BOLD = "1";
    private static final String RED = "1;31";
    private static final String YELLOW = "1;33";
    private static final String BLUE = "1;34";
    private static final String CYAN = "1;36";

    private final boolean color;

    DiagnosticText(boolean color) {
        this.color = color;
    }

    String format(Diagnostic diagnostic) {
        String accent = diagnostic.severity() == Severity.ERROR ? RED : YELLOW;
        Diagnostic.Position at = diagnostic.position();
        // A line that starts with "::" is a command to GitHub Actions.
        String file = diagnostic.file().stripLeading().startsWith(":") ? "./" + diagnostic.file() : diagnostic.file();
        String place = at == null ? file : file + ":" + at.line() + ":" + at.column();
        var text = new StringBuilder()
                .append(paint(BOLD, inert(place) + ":"))
                .append(' ')
                .append(paint(accent, diagnostic.severity().label() + " [" + diagnostic.id() + "]"))
                .append(' ')
                .append(inert(diagnostic.message()));
        String margin = " "
                .repeat(at == null ? 4 : Math.max(4, String.valueOf(at.line()).length() + 1));
        if (at != null && at.sourceLine() != null) {
            appendExcerpt(text, at, at.sourceLine(), margin, accent);
        }
        if (diagnostic.hint() != null) {
            text.append('\n').append(margin).append(paint(CYAN, " = hint: ")).append(inert(diagnostic.hint()));
        }
        return text.toString();
    }

    private void appendExcerpt(StringBuilder text, Diagnostic.Position at, String line, String margin, String accent) {
        int length = line.codePointCount(0, line.length());
        int start = Math.min(at.column() - 1, length);
        int from = start > EXCERPT_WIDTH * 2 / 3 && length > EXCERPT_WIDTH ? start - EXCERPT_WIDTH / 3 : 0;
        int to = Math.min(length, from + EXCERPT_WIDTH);
        int[] points = CharBuffer.wrap(
                        line, length == line.length() ? from : line.offsetByCodePoints(0, from), line.length())
                .codePoints()
                .limit(to - from)
                .toArray();
        String before = (from > 0 ? "..." : "") + slice(points, 0, start - from);
        String marked = slice(points, start - from, Math.min(to, start + at.length()) - from);
        String shown = before + slice(points, start - from, to - from) + (to < length ? "..." : "");
        String number = String.valueOf(at.line());
        text.append('\n')
                .append(paint(BLUE, margin.substring(number.length()) + number + " |"))
                .append((" " + inert(shown)).stripTrailing())
                .append('\n')
                .append(paint(BLUE, margin + " | "))
                .append(" ".repeat(width(inert(before))))
                .append(paint(accent, "^".repeat(Math.max(1, width(inert(marked))))));
    }

    private static String slice(int[] points, int from, int to) {
        return new String(points, from, to - from).replace("\t", "    ");
    }

    static String inert(String text) {
        return TerminalEscaper.text(text.replace("\n", "\\n"));
    }

    /** Terminal cells: combining marks take none; East Asian characters and emoji take two. */
    private static int width(String text) {
        return text.codePoints()
                .map(point -> Character.getType(point) == Character.NON_SPACING_MARK ? 0 : isWide(point) ? 2 : 1)
                .sum();
    }

    private static boolean isWide(int point) {
        return (point >= 0x2E80 && point <= 0xA4CF)
                || (point >= 0xAC00 && point <= 0xD7A3)
                || (point >= 0xFF00 && point <= 0xFF60)
                || (point >= 0x1F300 && point <= 0x1FAFF)
                || (point >= 0x20000 && point <= 0x3FFFD);
    }

    private String paint(String style, String text) {
        return color ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
    }
}
