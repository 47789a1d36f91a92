package dev.appfeed.internal.review.print;

import dev.appfeed.internal.verdict.Phrase;
import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Verdicts that are alike, as one line. */
record VerdictGroup(
        Verdict.Type type,
        List<String> apps,
        Phrase message,
        List<String> where,
        @Nullable String accepted) {
    /** Those of one app that differ in one name are joined, and then those of several apps that say the same. */
    static List<VerdictGroup> of(List<Verdict> verdicts) {
        var alike = new LinkedHashMap<VerdictGroup, List<List<Phrase>>>();
        for (Verdict verdict : verdicts) {
            var key = new VerdictGroup(
                    verdict.kind(),
                    List.of(verdict.app()),
                    new Phrase(verdict.message().template(), List.of()),
                    verdict.where(),
                    verdict.accepted());
            List<List<Phrase>> lines = alike.computeIfAbsent(key, any -> new ArrayList<>());
            lines.stream()
                    .filter(line -> fits(line, verdict.message()))
                    .findFirst()
                    .ifPresentOrElse(
                            line -> line.add(verdict.message()),
                            () -> lines.add(new ArrayList<>(List.of(verdict.message()))));
        }
        var apps = new LinkedHashMap<VerdictGroup, List<String>>();
        alike.forEach((key, lines) ->
                lines.forEach(line -> apps.computeIfAbsent(key.with(List.of(), joined(line)), any -> new ArrayList<>())
                        .addAll(key.apps())));
        return apps.entrySet().stream()
                .map(line -> line.getKey().with(line.getValue(), line.getKey().message()))
                .toList();
    }

    /** Such as {@code Breaking}. */
    String label() {
        return accepted == null ? ReviewLabels.label(type.level()) : "Accepted";
    }

    /** The message, where it holds, and why it is accepted. */
    Phrase words() {
        Phrase words = where.isEmpty()
                ? message
                : message.then(Phrase.of(" (in "))
                        .then(ReviewLabels.places(where))
                        .then(Phrase.of(")"));
        return accepted == null ? words : words.then(Phrase.of(". Reason: {}", accepted));
    }

    private VerdictGroup with(List<String> others, Phrase words) {
        return new VerdictGroup(type, others, words, where, accepted);
    }

    private static boolean fits(List<Phrase> line, Phrase more) {
        List<Integer> differing = differing(line.get(0), more);
        return differing.size() == 1 && (line.size() == 1 || differing.equals(differing(line.get(0), line.get(1))));
    }

    private static List<Integer> differing(Phrase one, Phrase other) {
        return IntStream.range(0, one.quoted().size())
                .filter(i -> !one.quoted().get(i).equals(other.quoted().get(i)))
                .boxed()
                .toList();
    }

    private static Phrase joined(List<Phrase> line) {
        if (line.size() == 1) {
            return line.get(0);
        }
        int slot = differing(line.get(0), line.get(1)).get(0);
        List<String> others =
                line.stream().skip(1).map(phrase -> phrase.quoted().get(slot)).toList();
        return line.get(0)
                .then(Phrase.of("; likewise "))
                .then(new Phrase(String.join(", ", Collections.nCopies(others.size(), "{}")), others));
    }
}
