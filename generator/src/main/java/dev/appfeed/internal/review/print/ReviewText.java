package dev.appfeed.internal.review.print;

import dev.appfeed.feed.internal.TerminalEscaper;
import dev.appfeed.internal.review.FieldChange;
import dev.appfeed.internal.review.Review;
import dev.appfeed.internal.verdict.Phrase;
import dev.appfeed.internal.verdict.Verdict;
import java.util.List;

/** A review for a terminal or a CI log. Its diagnostics are printed apart, as those of any command are. */
public final class ReviewText {
    private static final String BOLD = "1";
    private static final String DIM = "2";

    private final StringBuilder text = new StringBuilder();
    private final boolean color;

    private ReviewText(boolean color) {
        this.color = color;
    }

    public static String of(Review review, boolean color) {
        var out = new ReviewText(color);
        out.line(out.paint(BOLD, ReviewLabels.headline(review)));
        out.line(bare(ReviewLabels.base(review)));
        if (review.gateChanges()) {
            out.line("\n" + out.paint(BOLD, ReviewLabels.GATE));
            out.fields(review.settings());
        }
        out.verdicts(VerdictGroup.of(review.verdicts()));
        Layout.apps(review).forEach(out::app);
        if (!review.settings().isEmpty() && !review.gateChanges()) {
            out.line("\n" + out.paint(BOLD, "== appfeed.yml"));
            out.fields(review.settings());
        }
        return out.text.toString();
    }

    private void verdicts(List<VerdictGroup> verdicts) {
        text.append(verdicts.isEmpty() ? "" : "\n");
        for (VerdictGroup verdict : verdicts) {
            String style = verdict.accepted() != null
                    ? "1;32"
                    : verdict.type().level() == Verdict.Level.RISK ? "1;33" : "1;31";
            line(paint(style, verdict.label() + " [" + verdict.type().id() + "]") + " "
                    + TerminalEscaper.textWithTabs(String.join(", ", verdict.apps()) + ": "
                            + verdict.message().quotedText())
                    + where(verdict.where())
                    + (verdict.accepted() == null ? "" : bare(Phrase.of(". Reason: {}", verdict.accepted()))));
        }
    }

    private void app(Review.AppReview app) {
        line("\n"
                + paint(
                        BOLD,
                        ("== " + TerminalEscaper.textWithTabs(app.name()) + " " + bare(ReviewLabels.version(app)))
                                .strip()));
        Layout.lead(app).forEach(sentence -> line(bare(sentence)));
        ReviewLabels.byEffect(app)
                .forEach((effect, instances) ->
                        line(effect.heading() + ": " + TerminalEscaper.textWithTabs(String.join(", ", instances))));
        for (Review.Change change : Layout.changes(app)) {
            line("\n" + paint(BOLD, "@ " + bare(ReviewLabels.title(change))) + where(change.where()));
            fields(change.fields());
        }
    }

    private void fields(List<FieldChange> fields) {
        for (Line line : Line.of(fields)) {
            line(
                    switch (line.type()) {
                        case REMOVED -> paint("31", line.unified());
                        case ADDED -> paint("32", line.unified());
                        case GAP -> paint(DIM, line.unified());
                        case PATH, SAME -> line.unified();
                    });
        }
    }

    private String where(List<String> places) {
        return places.isEmpty() ? "" : paint(DIM, " (in " + bare(ReviewLabels.places(places)) + ")");
    }

    private static String bare(Phrase phrase) {
        return TerminalEscaper.textWithTabs(phrase.write(quoted -> quoted));
    }

    private void line(String line) {
        text.append(line).append('\n');
    }

    private String paint(String style, String words) {
        return color ? "\u001b[" + style + "m" + words + "\u001b[0m" : words;
    }
}
