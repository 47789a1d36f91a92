package dev.appfeed.internal.library;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the verdicts under {@code rules}, each app's {@code accepted}, and {@code review}. */
final class ReviewConfigReader {
    private ReviewConfigReader() {}

    static ReviewConfig read(Fields settings) {
        var switches = new ArrayList<>(switches(null, settings));
        var accepted = new ArrayList<ReviewConfig.Acceptance>();
        for (Field app : settings.entriesOf("apps")) {
            app.map().ifPresent(options -> {
                switches.addAll(switches(app.name(), options));
                for (Field version : options.entriesOf("accepted")) {
                    version.map().stream()
                            .flatMap(verdicts -> verdicts.all().stream())
                            .forEach(verdict -> acceptance(app.name(), version.name(), verdict)
                                    .ifPresent(accepted::add));
                }
            });
        }
        Optional<Fields> review = settings.map("review");
        review.ifPresent(fields -> fields.ignoreUnknown(List.of("ignore")));
        List<String> ignored = review.stream()
                .flatMap(fields -> fields.itemsOf("ignore").stream())
                .flatMap(item -> item.text().stream())
                .toList();
        return new ReviewConfig(switches, accepted, ignored);
    }

    /** Those that a library can switch off or accept. {@code version.not-raised} is a rule with a level instead. */
    static List<String> ids() {
        return Stream.of(Verdict.Type.values())
                .filter(type -> type.level() != Verdict.Level.ERROR)
                .map(Verdict.Type::id)
                .toList();
    }

    private static List<ReviewConfig.Switch> switches(@Nullable String app, Fields owner) {
        return owner.entriesOf("rules").stream()
                .filter(entry -> ids().contains(entry.name()))
                .flatMap(entry -> entry
                        .choice(
                                List.of("on", "off"),
                                Map.of("true", "on", "false", "off"),
                                "a setting for a verdict",
                                Rule.SETTINGS_VALUE)
                        .map(word -> new ReviewConfig.Switch(
                                app, Verdict.Type.withId(entry.name()).orElseThrow(), word.equals("on")))
                        .stream())
                .toList();
    }

    private static Optional<ReviewConfig.Acceptance> acceptance(String app, String version, Field verdict) {
        if (!ids().contains(verdict.name())) {
            verdict.problems()
                    .add(
                            Rule.SETTINGS_UNKNOWN_NAME,
                            verdict.key(),
                            verdict.label() + " is not a verdict that can be accepted",
                            Messages.suggest(
                                    verdict.name(),
                                    ids(),
                                    "use the id that the review shows, such as breaking.volume-removed"));
            return Optional.empty();
        }
        if (!(verdict.value() instanceof Scalar reason)
                || reason.type() != Scalar.Type.TEXT
                || reason.text().isBlank()) {
            verdict.problems()
                    .add(
                            Rule.SETTINGS_VALUE,
                            verdict.key(),
                            "accepting " + verdict.name() + " needs a reason",
                            "write a sentence for the reviewer after the colon");
            return Optional.empty();
        }
        return Optional.of(new ReviewConfig.Acceptance(
                app, version, Verdict.Type.withId(verdict.name()).orElseThrow(), reason.text()));
    }
}
