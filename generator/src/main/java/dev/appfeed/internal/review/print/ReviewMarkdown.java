package dev.appfeed.internal.review.print;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Severity;
import dev.appfeed.feed.internal.TerminalEscaper;
import dev.appfeed.internal.review.FieldChange;
import dev.appfeed.internal.review.Review;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A review as a comment: a table, the verdicts, and each app's details folded away, within a number of characters. */
public final class ReviewMarkdown {
    /** With fewer chars than this, an app's details would be only markup. */
    private static final int LEAST_DETAIL = 600;

    private record Block(String heading, List<String> lines) {}

    private final Review review;
    private boolean cut;

    private ReviewMarkdown(Review review) {
        this.review = review;
    }

    /** {@code run} is the CI run whose artifacts may hold the whole review. */
    public static String of(Review review, int budget, Optional<URI> run) {
        String top = "### appfeed: " + ReviewLabels.headline(review) + "\n\n";
        String end = "<sub>" + Markdown.of(ReviewLabels.base(review)) + "</sub>\n";
        String rest = "**This review is cut to fit.** The whole of it is what `appfeed diff --format html --base "
                + review.base().substring(0, 10) + "` prints"
                + run.map(url -> "; see also the artifacts of [this run](<" + url.toASCIIString() + ">)")
                        .orElse("") + ".\n\n";
        var whole = new ReviewMarkdown(review);
        String body = whole.body(budget - top.length() - rest.length() - end.length());
        return top + body + (whole.cut ? rest : "") + end;
    }

    /** Each part gets what it needs up to an equal share, and what is over goes to those that need more. */
    private String body(int budget) {
        List<IntFunction<String>> parts =
                List.of(this::gate, this::table, this::verdicts, this::diagnostics, this::details);
        List<String> wholes =
                parts.stream().map(part -> part.apply(Integer.MAX_VALUE)).toList();
        int[] shares = CharacterBudget.share(
                budget, wholes.stream().map(String::length).toList());
        var body = new StringBuilder();
        for (int i = 0; i < shares.length; i++) {
            boolean fits = wholes.get(i).length() <= shares[i];
            cut |= !fits;
            body.append(fits ? wholes.get(i) : parts.get(i).apply(shares[i]));
        }
        return body.toString();
    }

    private String gate(int budget) {
        List<String> lines = unified(review.settings());
        return review.gateChanges()
                ? CharacterBudget.longestFitting(
                        lines.size(),
                        budget,
                        count -> "**" + ReviewLabels.GATE + "**\n\n" + Markdown.fence("diff", lines.subList(0, count))
                                + (count == lines.size() ? "" : more(lines.size() - count, "line")))
                : "";
    }

    private String table(int budget) {
        List<String> rows = Layout.apps(review).stream()
                .map(app -> Stream.of(
                                Markdown.code(app.name()),
                                Markdown.of(ReviewLabels.version(app)),
                                ReviewLabels.verdicts(app),
                                ReviewLabels.effects(app))
                        .map(cell -> cell.isEmpty() ? "none" : Markdown.cell(cell))
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
                .toList();
        return list("| App | Version | Verdicts | Instances |\n|---|---|---|---|\n", rows, "app", budget);
    }

    /** Lists the verdicts. If they do not all fit, every app's first verdict is kept before any app's second. */
    private String verdicts(int budget) {
        List<VerdictGroup> all = VerdictGroup.of(review.verdicts());
        var seen = new HashMap<String, Integer>();
        List<Integer> ranks = all.stream()
                .map(verdict -> seen.merge(verdict.apps() + " " + verdict.label(), 1, Integer::sum))
                .toList();
        List<Integer> byTurn = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparing(ranks::get))
                .toList();
        List<String> items = all.stream().map(ReviewMarkdown::verdict).toList();
        return all.isEmpty()
                ? ""
                : CharacterBudget.longestFitting(
                        all.size(),
                        budget,
                        count -> byTurn.stream()
                                        .limit(count)
                                        .sorted()
                                        .map(items::get)
                                        .collect(Collectors.joining())
                                + more(all.size() - count, "verdict"));
    }

    private static String verdict(VerdictGroup verdict) {
        String sign = switch (verdict.type().level()) {
            case ERROR -> "\u274C";
            case BREAKING -> "\uD83D\uDD34";
            case RISK -> "\uD83D\uDFE1";
        };
        return "- " + (verdict.accepted() == null ? sign : "\u2705") + " **" + verdict.label() + "** "
                + Markdown.of(ReviewLabels.places(verdict.apps())) + ": " + Markdown.of(verdict.words()) + " <sub>"
                + verdict.type().id() + "</sub>\n";
    }

    private String diagnostics(int budget) {
        List<Diagnostic> errors = review.report().diagnostics().stream()
                .filter(found -> found.severity() == Severity.ERROR)
                .toList();
        List<List<String>> texts = errors.stream()
                .map(error -> error.toText(false)
                        .lines()
                        .map(line -> line.replaceFirst("^/", "./"))
                        .toList())
                .toList();
        return errors.isEmpty()
                ? ""
                : CharacterBudget.longestFitting(
                        errors.size(),
                        budget,
                        count -> "**The library does not validate.**\n\n"
                                + (count == 0
                                        ? ""
                                        : Markdown.fence(
                                                "text",
                                                texts.stream()
                                                        .limit(count)
                                                        .flatMap(List::stream)
                                                        .toList()))
                                + (count == errors.size() ? "" : more(errors.size() - count, "error")));
    }

    private String details(int budget) {
        var folds = new ArrayList<IntFunction<String>>();
        Layout.apps(review).stream()
                .filter(app -> !app.changes().isEmpty()
                        || !app.effects().isEmpty()
                        || !app.recipeFiles().isEmpty())
                .forEach(app -> folds.add(fold(app)));
        if (!review.settings().isEmpty() && !review.gateChanges()) {
            folds.add(fold("<code>appfeed.yml</code>", "", List.of(new Block("", unified(review.settings())))));
        }
        List<String> wholes =
                folds.stream().map(fold -> fold.apply(Integer.MAX_VALUE)).toList();
        int room = budget - 80;
        int shown = wholes.size();
        while (shown > 0
                && wholes.stream()
                                .limit(shown)
                                .mapToLong(whole -> Math.min(whole.length(), LEAST_DETAIL))
                                .sum()
                        > room) {
            shown = Math.min(shown - 1, Math.max(0, room) / 100);
        }
        int[] shares = CharacterBudget.share(
                room, wholes.stream().limit(shown).map(String::length).toList());
        List<String> texts = IntStream.range(0, shown)
                .mapToObj(i -> folds.get(i).apply(shares[i]))
                .filter(text -> !text.isEmpty())
                .toList();
        int omitted = wholes.size() - texts.size();
        return String.join("", texts)
                + (omitted == 0 || room < 0
                        ? ""
                        : "_Cut: the details of " + ReviewLabels.counted(omitted, "more app") + "._\n\n");
    }

    private static IntFunction<String> fold(Review.AppReview app) {
        var lead = new StringBuilder();
        Layout.lead(app).forEach(sentence -> lead.append(Markdown.of(sentence)).append("\n\n"));
        ReviewLabels.byEffect(app)
                .forEach((effect, instances) -> lead.append("- ")
                        .append(effect.heading())
                        .append(": ")
                        .append(Markdown.of(ReviewLabels.places(instances)))
                        .append('\n'));
        List<Review.Change> changes = Layout.changes(app);
        List<Block> blocks = changes.stream()
                .map(change -> new Block(
                        "**" + Markdown.of(ReviewLabels.title(change)) + "**" + where(change.where()) + "\n\n",
                        unified(change.fields())))
                .toList();
        long count =
                changes.stream().mapToLong(change -> change.fields().size()).sum();
        String summary = "<code>" + Html.escape(TerminalEscaper.textWithTabs(app.name())) + "</code>"
                + (count == 0 ? "" : ": " + ReviewLabels.counted(count, "change"));
        return fold(summary, lead + (app.effects().isEmpty() ? "" : "\n"), blocks);
    }

    /** Lines are given out to all blocks in turn, so that one long file does not push out the others. */
    private static IntFunction<String> fold(String summary, String lead, List<Block> blocks) {
        int total = blocks.stream().mapToInt(block -> block.lines().size()).sum();
        return budget -> CharacterBudget.longestFitting(total, budget, count -> {
            int[] shares = CharacterBudget.share(
                    count, blocks.stream().map(block -> block.lines().size()).toList());
            var text = new StringBuilder("<details><summary>" + summary + "</summary>\n\n" + lead);
            for (int i = 0; i < shares.length; i++) {
                List<String> lines = new ArrayList<>(blocks.get(i).lines().subList(0, shares[i]));
                if (!lines.isEmpty()) {
                    int hidden = blocks.get(i).lines().size() - lines.size();
                    lines.addAll(
                            hidden == 0 ? List.of() : List.of("# cut: " + ReviewLabels.counted(hidden, "more line")));
                    text.append(blocks.get(i).heading()).append(Markdown.fence("diff", lines));
                }
            }
            long unseen = Arrays.stream(shares).filter(share -> share == 0).count();
            return text + (unseen == 0 ? "" : "_Cut: " + ReviewLabels.counted(unseen, "more section") + "._\n\n")
                    + "</details>\n\n";
        });
    }

    private static List<String> unified(List<FieldChange> fields) {
        return Line.of(fields).stream().map(Line::unified).toList();
    }

    private static String where(List<String> places) {
        return places.isEmpty() ? "" : " (in " + Markdown.of(ReviewLabels.places(places)) + ")";
    }

    private static String list(String head, List<String> items, String noun, int budget) {
        return items.isEmpty()
                ? ""
                : CharacterBudget.longestFitting(
                        items.size(),
                        budget,
                        count -> head + String.join("", items.subList(0, count)) + more(items.size() - count, noun));
    }

    private static String more(int count, String noun) {
        return count == 0 ? "\n" : "\n_Cut: " + ReviewLabels.counted(count, "more " + noun) + "._\n\n";
    }
}
