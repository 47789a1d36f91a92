package dev.appfeed.internal.problem;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a mistyped one was probably meant to be. */
public final class Spelling {
    private static final int LONGEST_NAME = 100;
    private static final int MOST_COMPARISONS = 1000;

    private Spelling() {}

    /** Letter case and separators are free; beyond that, a slip or two, and more in a long name. The first best wins. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        if (typed.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String wanted = letters(typed);
        int best = Math.max(Math.min(wanted.length() / 3, 2), wanted.length() / 5) + 1;
        int compared = 0;
        String nearest = null;
        for (String name : known) {
            String candidate = letters(name);
            if (Math.abs(candidate.length() - wanted.length()) < best && compared++ < MOST_COMPARISONS) {
                int distance = distance(wanted, candidate);
                if (distance < best) {
                    best = distance;
                    nearest = name;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
    }

    /** Edit distance in which swapping two neighbours is one edit, as it is one slip of the fingers. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
