package dev.appfeed.internal.review.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Severity;
import dev.appfeed.feed.FileDigest;
import dev.appfeed.feed.internal.Resources;
import dev.appfeed.feed.internal.TerminalEscaper;
import dev.appfeed.internal.review.FieldChange;
import dev.appfeed.internal.review.Review;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A review as one page with no script and no other file, its differences side by side. */
public final class ReviewHtml {
    private final StringBuilder html = new StringBuilder();

    private ReviewHtml() {}

    public static String of(Review review) {
        var page = new ReviewHtml();
        String style = Resources.text(ReviewHtml.class, "review.css");
        String hash = Base64.getEncoder()
                .encodeToString(HexFormat.of()
                        .parseHex(FileDigest.of(style.getBytes(UTF_8)).sha256()));
        page.add("""
                <!doctype html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-%s'">
                <title>appfeed: %s</title>
                <style>%s</style>
                <main>
                <h1>%2$s</h1>
                <p class="quiet">%s</p>""".formatted(hash, ReviewLabels.headline(review), style, Html.of(ReviewLabels.base(review))));
        if (review.gateChanges()) {
            page.change("<b>" + ReviewLabels.GATE + "</b>", review.settings(), true);
        }
        List<Review.AppReview> apps = Layout.apps(review);
        page.summary(apps);
        page.verdicts(VerdictGroup.of(review.verdicts()));
        page.diagnostics(review.report().diagnostics());
        for (int i = 0; i < apps.size(); i++) {
            page.app(apps.get(i), i);
        }
        if (!review.settings().isEmpty() && !review.gateChanges()) {
            page.add("<section><h2>Settings</h2>");
            page.change("<code>appfeed.yml</code>", review.settings(), true);
            page.add("</section>");
        }
        return page.html + "</main>\n</html>\n";
    }

    private void summary(List<Review.AppReview> apps) {
        if (apps.isEmpty()) {
            return;
        }
        add("<table class=\"summary\"><tr><th>App<th>Version<th>Verdicts<th>Instances");
        for (int i = 0; i < apps.size(); i++) {
            Review.AppReview app = apps.get(i);
            add("<tr><td><a href=\"#app-" + i + "\">" + text(app.name()) + "</a><td>"
                    + Html.of(ReviewLabels.version(app)) + "<td>" + orNone(ReviewLabels.verdicts(app)) + "<td>"
                    + orNone(ReviewLabels.effects(app)));
        }
        add("</table>");
    }

    private void verdicts(List<VerdictGroup> verdicts) {
        if (verdicts.isEmpty()) {
            return;
        }
        add("<h2>Verdicts</h2><ul class=\"verdicts\">");
        for (VerdictGroup verdict : verdicts) {
            add("<li><span class=\"badge " + verdict.label().toLowerCase(Locale.ROOT) + "\">" + verdict.label()
                    + "</span> <span><b>"
                    + text(String.join(", ", verdict.apps())) + "</b>: " + Html.of(verdict.message())
                    + where(verdict.where())
                    + (verdict.accepted() == null ? "" : ". Reason: " + text(verdict.accepted()))
                    + " <small class=\"quiet\">" + verdict.type().id() + "</small></span>");
        }
        add("</ul>");
    }

    private void diagnostics(List<Diagnostic> diagnostics) {
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
            List<String> texts = diagnostics.stream()
                    .filter(found -> found.severity() == severity)
                    .map(found -> Html.escape(found.toText(false)))
                    .toList();
            if (!texts.isEmpty()) {
                add("<details" + (severity == Severity.ERROR ? " open" : "") + "><summary>"
                        + ReviewLabels.counted(texts.size(), severity.label())
                        + " in what the change affects</summary><pre tabindex=\"0\">" + String.join("\n\n", texts)
                        + "</pre></details>");
            }
        }
    }

    private void app(Review.AppReview app, int number) {
        add("<section id=\"app-" + number + "\"><h2>" + text(app.name()) + " <small>"
                + Html.of(ReviewLabels.version(app)) + "</small></h2>");
        Layout.lead(app).forEach(sentence -> add("<p>" + Html.of(sentence) + "</p>"));
        ReviewLabels.byEffect(app)
                .forEach(
                        (effect, instances) -> add("<p><b>" + effect.heading() + ":</b> " + codes(instances) + "</p>"));
        for (Review.Change change : Layout.changes(app)) {
            change(
                    "<b>" + Html.of(ReviewLabels.title(change)) + "</b>" + where(change.where()),
                    change.fields(),
                    change.status() == Review.Status.CHANGED);
        }
        add("</section>");
    }

    private void change(String title, List<FieldChange> fields, boolean twoSides) {
        add("<details open><summary>" + title + "</summary><table class=\"diff\">");
        if (twoSides) {
            add("<thead><tr><th scope=\"col\">Before<th scope=\"col\">After</thead>");
        }
        for (FieldChange field : fields) {
            if (!field.path().isEmpty()) {
                add("<tr><th class=\"path\" colspan=\"" + (twoSides ? 2 : 1) + "\">" + text(field.path()));
            }
            if (twoSides) {
                sideBySide(Line.sides(field));
            } else {
                Line.sides(field).forEach(line -> add("<tr>" + cell(line, null)));
            }
        }
        add("</table></details>");
    }

    private void sideBySide(List<Line> lines) {
        for (int i = 0; i < lines.size(); ) {
            Line first = lines.get(i);
            List<Line> removed = run(lines, i, Line.Type.REMOVED);
            List<Line> added = run(lines, i + removed.size(), Line.Type.ADDED);
            for (int row = 0; row < Math.max(removed.size(), added.size()); row++) {
                Line left = row < removed.size() ? removed.get(row) : null;
                Line right = row < added.size() ? added.get(row) : null;
                add("<tr>" + cell(left, right) + cell(right, left));
            }
            if (removed.isEmpty() && added.isEmpty()) {
                add("<tr>" + cell(first, null).repeat(2));
            }
            i += Math.max(1, removed.size() + added.size());
        }
    }

    private static List<Line> run(List<Line> lines, int from, Line.Type type) {
        return lines.subList(from, lines.size()).stream()
                .takeWhile(line -> line.type() == type)
                .toList();
    }

    /** One cell of a side-by-side difference, with the part that differs from the opposite cell marked. */
    private static String cell(@Nullable Line line, @Nullable Line opposite) {
        if (line == null) {
            return "<td class=\"none\">";
        }
        String start = "<td class=\"" + ReviewLabels.word(line.type()) + "\">";
        if (opposite == null) {
            return start + Html.escape(line.text());
        }
        List<String> own = tokens(line.text());
        List<String> other = tokens(opposite.text());
        int shortest = Math.min(own.size(), other.size());
        int head = (int) IntStream.range(0, shortest)
                .takeWhile(i -> own.get(i).equals(other.get(i)))
                .count();
        int tail = (int) IntStream.rangeClosed(1, shortest - head)
                .takeWhile(i -> own.get(own.size() - i).equals(other.get(other.size() - i)))
                .count();
        BiFunction<Integer, Integer, String> part = (from, to) -> Html.escape(String.join("", own.subList(from, to)));
        String middle = part.apply(head, own.size() - tail);
        return start
                + part.apply(0, head)
                + (middle.isEmpty() || head + tail == 0 ? middle : "<mark>" + middle + "</mark>")
                + part.apply(own.size() - tail, own.size());
    }

    private static List<String> tokens(String text) {
        return List.of(text.split("\\b(?<![\\uD800-\\uDBFF])", -1));
    }

    private static String where(List<String> places) {
        return places.isEmpty() ? "" : " <span class=\"quiet\">in " + codes(places) + "</span>";
    }

    private static String codes(List<String> names) {
        return names.stream().map(name -> "<code>" + text(name) + "</code>").collect(Collectors.joining(", "));
    }

    private static String orNone(String words) {
        return words.isEmpty() ? "<span class=\"quiet\">none</span>" : words;
    }

    private static String text(String text) {
        return Html.escape(TerminalEscaper.textWithTabs(text));
    }

    private void add(String markup) {
        // A line break would be part of the cell before it, which keeps its spaces.
        html.append(markup).append(markup.startsWith("<tr><td class") ? "</tr>\n" : "\n");
    }
}
