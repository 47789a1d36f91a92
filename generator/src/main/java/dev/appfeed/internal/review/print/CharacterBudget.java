package dev.appfeed.internal.review.print;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Shares a number of characters between texts. */
final class CharacterBudget {
    private CharacterBudget() {}

    /**
     * Divides the budget. A text that needs less than an equal share gets all it needs, and the others share the rest.
     */
    static int[] share(int total, List<Integer> needs) {
        int[] shares = new int[needs.size()];
        int left = Math.max(0, total);
        int waiting = needs.size();
        for (int i : IntStream.range(0, needs.size())
                .boxed()
                .sorted(Comparator.comparing(needs::get))
                .toList()) {
            shares[i] = Math.min(needs.get(i), left / waiting--);
            left -= shares[i];
        }
        return shares;
    }

    /** The text for the largest number of items, up to {@code count}, that fits the budget. Empty if none does. */
    static String longestFitting(int count, int budget, IntFunction<String> text) {
        String whole = text.apply(count);
        if (whole.length() <= budget) {
            return whole;
        }
        int fits = 0;
        for (int tooMany = count; tooMany - fits > 1; ) {
            int middle = (fits + tooMany) >>> 1;
            if (text.apply(middle).length() <= budget) {
                fits = middle;
            } else {
                tooMany = middle;
            }
        }
        String cut = text.apply(fits);
        return cut.length() <= budget ? cut : "";
    }
}
