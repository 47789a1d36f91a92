package dev.appfeed.internal.library;

import static java.util.Objects.requireNonNull;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.Release;
import dev.appfeed.feed.internal.Resources;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.FolderReader;
import dev.appfeed.internal.syntax.RelativePath;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import dev.appfeed.internal.syntax.yaml.Scalar;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Reads the {@code site} section of {@code appfeed.yml}. */
final class SiteConfigReader {
    private static final List<String> KEYS = List.of("logo", "color", "css", "words", "categories");
    private static final Map<String, String> LOGO_TYPES = Map.of(
            "png",
            "image/png",
            "jpg",
            "image/jpeg",
            "jpeg",
            "image/jpeg",
            "webp",
            "image/webp",
            "svg",
            "image/svg+xml");

    /** Read as data, so that a run that writes no site loads none of its code. */
    private static final String ENGLISH_WORDS = "/dev/appfeed/internal/site/words/en.properties";

    private SiteConfigReader() {}

    static SiteConfig read(Fields site, FolderReader root, String defaultLocale) {
        site.ignoreUnknown(KEYS);
        var categories = new HashMap<String, LocalizedText>();
        site.entriesOf("categories")
                .forEach(category -> categories.put(
                        category.name().toLowerCase(Locale.ROOT),
                        LibraryConfigReader.localized(category, defaultLocale)));
        return new SiteConfig(
                site.get("logo").flatMap(field -> logo(field, root)).orElse(null),
                site.written("color").flatMap(SiteConfigReader::color).orElse(null),
                site.get("css")
                        .flatMap(field -> file(field, root, List.of("css"), FolderReader::text))
                        .map(SourceText::text)
                        .orElse(null),
                words(site),
                categories);
    }

    private static Optional<Release.Logo> logo(Field field, FolderReader root) {
        List<String> extensions = LOGO_TYPES.keySet().stream().sorted().toList();
        return file(
                field,
                root,
                extensions,
                (folder, name) -> folder.bytes(name)
                        .map(bytes -> new Release.Logo(
                                requireNonNull(LOGO_TYPES.get(extension(name))),
                                Base64.getEncoder().encodeToString(bytes))));
    }

    private static Optional<Integer> color(Field field) {
        String text = field.value() instanceof Scalar scalar ? scalar.text() : "";
        if (!text.matches("#(\\p{XDigit}{3}){1,2}")) {
            field.report(
                    Rule.SETTINGS_VALUE,
                    "this is not a colour in hexadecimal",
                    "write it like \"#0f766e\", in quotes, since a bare # starts a comment");
            return Optional.empty();
        }
        String digits = text.substring(1);
        return Optional.of(Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16));
    }

    private static <T> Optional<T> file(
            Field field,
            FolderReader root,
            List<String> extensions,
            BiFunction<FolderReader, String, Optional<T>> read) {
        Optional<String> written = field.text();
        if (written.isEmpty()) {
            return Optional.empty();
        }
        Optional<RelativePath> path = RelativePath.parse(written.get()).filter(inside -> !inside.isPrivate());
        Optional<FolderReader> holder = path.flatMap(inside -> inside.holder(root));
        if (holder.isEmpty()) {
            field.report(
                    Rule.SETTINGS_VALUE,
                    "the library has no file " + Messages.quoted(written.get()) + " that may be published",
                    "give a path from the folder of appfeed.yml, to a file that is not hidden");
            return Optional.empty();
        }
        String name = path.orElseThrow().name();
        if (!extensions.contains(extension(name))) {
            field.report(
                    Rule.SETTINGS_VALUE,
                    Messages.quoted(name) + " is not the right kind of file for " + field.label(),
                    "use one whose name ends in "
                            + Messages.oneOf(
                                    extensions.stream().map(end -> "." + end).toList()));
            return Optional.empty();
        }
        return read.apply(holder.get(), name);
    }

    private static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static Map<String, Map<String, String>> words(Fields site) {
        var byLocale = new HashMap<String, Map<String, String>>();
        for (Field language : site.entriesOf("words")) {
            var words = new HashMap<String, String>();
            language.map().ifPresent(own -> {
                own.ignoreUnknown(wordKeys());
                own.all().forEach(word -> own.text(word.name()).ifPresent(text -> words.put(word.name(), text)));
            });
            LibraryConfigReader.locale(language.name(), language.key(), language.problems())
                    .ifPresent(locale -> byLocale.put(locale, words));
        }
        return byLocale;
    }

    private static List<String> wordKeys() {
        return Resources.properties(SiteConfigReader.class, ENGLISH_WORDS).keySet().stream()
                .sorted()
                .toList();
    }
}
