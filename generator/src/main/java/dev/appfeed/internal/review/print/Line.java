package dev.appfeed.internal.review.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.feed.internal.TerminalEscaper;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.review.FieldChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** One line of a difference. Its text is inert. */
record Line(Type type, String text) {
    private static final int CONTEXT = 3;
    private static final int LONGEST = 2000;

    enum Type {
        /** The path of the lines after it. */
        PATH,
        SAME,
        REMOVED,
        ADDED,
        /** Stands for lines that are the same. */
        GAP
    }

    /** The lines of some fields: a short one with its path on each side, a long one under its path. */
    static List<Line> of(List<FieldChange> fields) {
        var lines = new ArrayList<Line>();
        for (FieldChange field : fields) {
            if (field.isShort()) {
                Optional.ofNullable(field.before())
                        .ifPresent(value -> lines.add(inert(Type.REMOVED, field.path() + ": " + value)));
                Optional.ofNullable(field.after())
                        .ifPresent(value -> lines.add(inert(Type.ADDED, field.path() + ": " + value)));
            } else {
                if (!field.path().isEmpty()) {
                    lines.add(inert(Type.PATH, field.path() + ":"));
                }
                String indent = field.path().isEmpty() ? "" : "  ";
                sides(field).forEach(line -> lines.add(new Line(line.type(), indent + line.text())));
            }
        }
        return lines;
    }

    /** The lines of one field's two values, without its path. */
    static List<Line> sides(FieldChange field) {
        String before = Objects.requireNonNullElse(field.before(), "");
        String after = Objects.requireNonNullElse(field.after(), "");
        // Two secrets differ, though their masks do not.
        if (before.equals(after)) {
            return Stream.of(Type.REMOVED, Type.ADDED)
                    .flatMap(type -> before.lines().map(line -> inert(type, line)))
                    .toList();
        }
        boolean endDiffers = field.text()
                && field.before() != null
                && field.after() != null
                && before.endsWith("\n") != after.endsWith("\n");
        RawText old = raw(before, endDiffers);
        RawText now = raw(after, endDiffers);
        var lines = new ArrayList<Line>();
        int next = 0;
        for (Edit edit : new HistogramDiff().diff(RawTextComparator.DEFAULT, old, now)) {
            same(old, next, edit.getBeginA(), lines.isEmpty() ? 0 : CONTEXT, CONTEXT, lines);
            IntStream.range(edit.getBeginA(), edit.getEndA())
                    .forEach(i -> lines.add(inert(Type.REMOVED, old.getString(i))));
            IntStream.range(edit.getBeginB(), edit.getEndB())
                    .forEach(i -> lines.add(inert(Type.ADDED, now.getString(i))));
            next = edit.getEndA();
        }
        same(old, next, old.size(), CONTEXT, 0, lines);
        return lines;
    }

    /** A carriage return is spelled out first, as JGit would drop one at a line's end. */
    private static RawText raw(String text, boolean markEnd) {
        String ended = text.isEmpty() || text.endsWith("\n")
                ? text
                : text + (markEnd ? "\n\\ No line break at the end\n" : "\n");
        return new RawText(ended.replace("\r", "<U+000D>").getBytes(UTF_8));
    }

    private static void same(RawText text, int from, int to, int leading, int trailing, List<Line> lines) {
        int hidden = to - from - leading - trailing;
        for (int i = from; i < to; i++) {
            if (hidden < 2 || i < from + leading || i >= to - trailing) {
                lines.add(inert(Type.SAME, text.getString(i)));
            } else if (i == from + leading) {
                lines.add(new Line(Type.GAP, "... " + hidden + " unchanged lines"));
            }
        }
    }

    private static Line inert(Type type, String text) {
        return new Line(type, TerminalEscaper.textWithTabs(Messages.cut(text, LONGEST)));
    }

    /** As in a unified diff. A line that starts with "::", even after spaces, is a command to GitHub Actions. */
    String unified() {
        return switch (type) {
            case REMOVED -> "- " + text;
            case ADDED -> "+ " + text;
            case PATH, SAME, GAP -> "  " + text.replaceFirst("^([\\s\\p{Z}]*)::", "$1<U+003A>:");
        };
    }
}
