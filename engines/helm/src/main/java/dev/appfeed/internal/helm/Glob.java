package dev.appfeed.internal.helm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** A pattern of Go's {@code filepath.Match}. Java's globs have other syntax, and can take exponential time. */
final class Glob {
    /** Helm validates a rule by matching it against this name, so it only finds the errors that this match reaches. */
    private static final String PROBE = "abc";

    /** The parts between stars, each a run of tests for one character. */
    private final List<List<IntPredicate>> runs = new ArrayList<>();

    private final int[] pattern;
    private int position;
    private boolean malformed;

    private Glob(String text) {
        pattern = text.codePoints().toArray();
    }

    static Glob parse(String text) {
        Glob glob = new Glob(text);
        glob.readRuns();
        return glob;
    }

    boolean isRefused() {
        return malformed && endOfRuns(PROBE.codePoints().toArray(), runs.size() - 1) >= 0;
    }

    boolean matches(String name) {
        return !malformed && endOfRuns(name.codePoints().toArray(), runs.size()) >= 0;
    }

    /**
     * Matches each of the first runs as early as possible, and the pattern's last run at the end of the name. Returns
     * the position after them, or -1 if they do not match.
     */
    private int endOfRuns(int[] name, int count) {
        int at = 0;
        for (int i = 0; i < count; i++) {
            List<IntPredicate> run = runs.get(i);
            boolean last = i == runs.size() - 1;
            while ((last && at + run.size() < name.length) || !fits(run, name, at)) {
                if (i == 0 || at >= name.length || name[at] == '/') {
                    return -1;
                }
                at++;
            }
            at += run.size();
        }
        return at;
    }

    private static boolean fits(List<IntPredicate> run, int[] name, int at) {
        boolean fits = at + run.size() <= name.length;
        for (int i = 0; fits && i < run.size(); i++) {
            fits = run.get(i).test(name[at + i]);
        }
        return fits;
    }

    private void readRuns() {
        runs.add(new ArrayList<>());
        while (position < pattern.length && !malformed) {
            List<IntPredicate> run = runs.get(runs.size() - 1);
            if (take('*')) {
                runs.add(new ArrayList<>());
            } else if (take('?')) {
                run.add(c -> c != '/');
            } else if (take('[')) {
                run.add(characterClass());
            } else {
                int literal = literal();
                run.add(c -> c == literal);
            }
        }
    }

    private IntPredicate characterClass() {
        boolean negated = take('^');
        List<IntPredicate> ranges = new ArrayList<>();
        do {
            int low = rangeEnd();
            int high = take('-') ? rangeEnd() : low;
            ranges.add(c -> low <= c && c <= high);
        } while (!malformed && !take(']'));
        return c -> negated != ranges.stream().anyMatch(range -> range.test(c));
    }

    private int rangeEnd() {
        malformed |= take('-') || take(']');
        return literal();
    }

    private int literal() {
        take('\\');
        malformed |= position == pattern.length;
        return malformed ? 0 : pattern[position++];
    }

    private boolean take(char c) {
        boolean found = position < pattern.length && pattern[position] == c;
        position += found ? 1 : 0;
        return found;
    }
}
