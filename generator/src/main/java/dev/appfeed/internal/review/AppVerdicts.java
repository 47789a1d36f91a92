package dev.appfeed.internal.review;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.ReviewFacts;
import dev.appfeed.internal.model.Versions;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.verdict.Opening;
import dev.appfeed.internal.verdict.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges what an app says of itself, apart from its variables. */
final class AppVerdicts {
    private AppVerdicts() {}

    static Stream<Verdict.Reason> of(@Nullable App before, App after) {
        ReviewFacts now = after.recipe().reviewFacts(after);
        if (before == null) {
            return now.openings().stream().filter(opening -> !opening.usual()).map(Opening::reason);
        }
        ReviewFacts was = before.recipe().reviewFacts(before);
        return Stream.of(
                        architectures(before, after),
                        without(was.ifRemoved(), now.ifRemoved()),
                        now.openings().stream()
                                .filter(opening -> was.openings().stream().noneMatch(old -> old.covers(opening)))
                                .map(Opening::reason))
                .flatMap(Function.identity());
    }

    private static Stream<Verdict.Reason> without(List<Verdict.Reason> reasons, List<Verdict.Reason> others) {
        Set<Verdict.Reason> known = Set.copyOf(others);
        return reasons.stream().filter(reason -> !known.contains(reason));
    }

    private static Stream<Verdict.Reason> architectures(App before, App after) {
        if (after.architectures().isEmpty()) {
            return Stream.empty();
        }
        if (before.architectures().isEmpty()) {
            return Stream.of(Verdict.Type.ARCHITECTURE_REMOVED.because(
                    "it now runs only on {}", String.join(", ", after.architectures())));
        }
        return before.architectures().stream()
                .filter(architecture -> !after.architectures().contains(architecture))
                .map(architecture ->
                        Verdict.Type.ARCHITECTURE_REMOVED.because("it no longer runs on {}", architecture));
    }

    /** A recipe is published under its version for good, so a changed one needs a higher version. */
    static Optional<Verdict.Reason> version(App before, App after, List<String> changedFiles) {
        if (changedFiles.isEmpty() || Versions.ORDER.compare(after.version(), before.version()) > 0) {
            return Optional.empty();
        }
        Place place = after.versionAt();
        return Optional.of(Verdict.Type.VERSION_NOT_RAISED.because(
                "the recipe changed in {}, but the version "
                        + (after.version().equals(before.version()) ? "is still" : "fell to")
                        + " {}; raise it to {} at {}",
                String.join(", ", changedFiles),
                after.version(),
                Versions.next(before.version()),
                place.path() + (place instanceof Span span ? ":" + span.line() : "")));
    }
}
