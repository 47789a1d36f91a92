package dev.appfeed.internal.problem;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a mistyped one was probably meant to be. */
public final class Spelling {
    private static final int LONGEST_NAME = 100;
    /** In characters read and compared, so that many mistakes among many names stay cheap. */
    private static final int MAX_WORK = 50_000;

    private Spelling() {}

    /** Letter case and separators are free; beyond that, a slip or two, and more in a long name. The first best wins. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        if (typed.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String wanted = letters(typed);
        int best = Math.max(Math.min(wanted.length() / 3, 2), wanted.length() / 5) + 1;
        int work = 0;
        String nearest = null;
        for (Iterator<String> names = known.iterator(); names.hasNext() && work < MAX_WORK; work++) {
            String name = names.next();
            work += Math.min(name.length(), LONGEST_NAME);
            if (name.length() <= 2 * LONGEST_NAME && Math.abs(letterCount(name) - wanted.length()) < best) {
                work += wanted.length() * best;
                int distance = distance(wanted, letters(name), best);
                if (distance < best) {
                    best = distance;
                    nearest = name;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static int letterCount(String name) {
        int count = 0;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            count += c == '_' || c == '-' || c == ' ' ? 0 : 1;
        }
        return count;
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
    }

    /**
     * Edit distance in which swapping two neighbours is one edit, as it is one slip of the fingers. Exact only below the
     * bound, which spares the cells far from the diagonal.
     */
    private static int distance(String a, String b, int bound) {
        int[][] rows = new int[3][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i + 2) % 3];
            int least = bound;
            Arrays.fill(row, bound);
            for (int j = Math.max(0, i - bound); j <= Math.min(b.length(), i + bound); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                } else {
                    int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                    row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
                }
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least == bound) {
                return bound;
            }
        }
        return rows[a.length() % 3][b.length()];
    }
}
