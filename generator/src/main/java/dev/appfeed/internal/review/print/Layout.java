package dev.appfeed.internal.review.print;

import dev.appfeed.internal.review.FieldChange;
import dev.appfeed.internal.review.Review;
import dev.appfeed.internal.verdict.Phrase;
import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The order and the folding that the outputs for people share. */
final class Layout {
    private record Label(FieldChange field, List<String> where) {}

    private Layout() {}

    /** Those with the gravest verdicts first, so that they are also the last to be cut. */
    static List<Review.AppReview> apps(Review review) {
        return review.apps().stream()
                .sorted(Comparator.comparing(
                        app -> app.verdicts().stream()
                                .filter(verdict -> verdict.accepted() == null)
                                .map(verdict -> verdict.kind().level())
                                .min(Comparator.naturalOrder())
                                .orElse(null),
                        Comparator.nullsLast(Comparator.<Verdict.Level>naturalOrder())))
                .toList();
    }

    /** An app's changes, with a label that changes alike in several resources shown once. Definitions are long and go last. */
    static List<Review.Change> changes(Review.AppReview app) {
        var subjects = new LinkedHashMap<Label, Set<String>>();
        for (Review.Change change : app.changes()) {
            change.fields()
                    .forEach(field -> label(change, field)
                            .ifPresent(label -> subjects.computeIfAbsent(label, any -> new HashSet<>())
                                    .add(change.subject())));
        }
        subjects.values().removeIf(resources -> resources.size() < 2);
        List<Review.Change> rest = app.changes().stream()
                .map(change -> change.with(change.fields().stream()
                        .filter(field -> label(change, field)
                                .filter(subjects::containsKey)
                                .isEmpty())
                        .toList()))
                .filter(change -> !change.fields().isEmpty())
                .toList();
        var folded = new LinkedHashMap<Review.Change, List<FieldChange>>();
        subjects.forEach((label, resources) -> folded.computeIfAbsent(
                        new Review.Change(
                                Review.Area.RESOURCE,
                                "Labels of " + resources.size() + " resources",
                                Review.Status.CHANGED,
                                label.where(),
                                "",
                                List.of()),
                        any -> new ArrayList<>())
                .add(label.field()));
        Predicate<Review.Change> ofResource = change -> change.area() == Review.Area.RESOURCE;
        return Stream.of(
                        rest.stream()
                                .takeWhile(ofResource)
                                .sorted(Comparator.comparing(
                                        change -> change.subject().startsWith("CustomResourceDefinition "))),
                        folded.entrySet().stream().map(entry -> entry.getKey().with(entry.getValue())),
                        rest.stream().dropWhile(ofResource))
                .flatMap(Function.identity())
                .toList();
    }

    /** What a reviewer wants to know first: the images, how many resources change, and which files. */
    static List<Phrase> lead(Review.AppReview app) {
        var sentences = new ArrayList<Phrase>();
        var added = new ArrayList<String>();
        for (Review.ImageChange image : app.images()) {
            if (image.before() == null) {
                added.add(image.after());
            } else {
                sentences.add(Phrase.of("Image {} to {}", image.before(), image.after()));
            }
        }
        if (!added.isEmpty()) {
            sentences.add(
                    Phrase.of(added.size() == 1 ? "New image " : "New images ").then(ReviewLabels.places(added)));
        }
        Map<Review.Status, Set<String>> resources = app.changes().stream()
                .filter(change -> change.area() == Review.Area.RESOURCE)
                .collect(Collectors.groupingBy(
                        Review.Change::status,
                        TreeMap::new,
                        Collectors.mapping(Review.Change::subject, Collectors.toSet())));
        if (!resources.isEmpty()) {
            sentences.add(Phrase.of(resources.entrySet().stream()
                    .map(count -> count.getValue().size() + " " + ReviewLabels.word(count.getKey()))
                    .collect(Collectors.joining(", ", "Resources: ", "."))));
        }
        ReviewLabels.recipe(app).ifPresent(sentences::add);
        return sentences;
    }

    private static Optional<Label> label(Review.Change change, FieldChange field) {
        int start = field.path().indexOf("metadata.labels");
        return start < 0
                        || change.area() != Review.Area.RESOURCE
                        || !change.when().isEmpty()
                ? Optional.empty()
                : Optional.of(new Label(
                        new FieldChange(field.path().substring(start), field.before(), field.after(), field.shape()),
                        change.where()));
    }
}
