package dev.appfeed.internal.reader;

import dev.appfeed.feed.LocalizedText;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The fields that several kinds of file have. */
public final class CommonFields {
    public static final String WEB_ADDRESS = "(?i)https?://\\S+";

    private static final List<String> ARCHITECTURES = List.of("amd64", "arm64");
    private static final Map<String, String> ARCHITECTURE_SYNONYMS =
            Map.of("x86_64", "amd64", "x86-64", "amd64", "x64", "amd64", "aarch64", "arm64", "arm64v8", "arm64");

    private CommonFields() {}

    public static Optional<String> architecture(Field field) {
        return field.choice(ARCHITECTURES, ARCHITECTURE_SYNONYMS, "a known architecture", Rule.APP_ARCHITECTURE);
    }

    public static LocalizedText english(Optional<String> text) {
        return text.map(LocalizedText::english).orElse(LocalizedText.EMPTY);
    }

    /** An optional field, if it is an address on the web. */
    public static @Nullable String webAddress(Fields fields, String key) {
        return fields.text(key).filter(address -> address.matches(WEB_ADDRESS)).orElse(null);
    }

    /** An optional address, which is kept even if it is not one for the web. */
    public static @Nullable String link(Fields fields, String key) {
        Optional<String> address = fields.text(key);
        if (address.isPresent() && !address.get().isEmpty() && !address.get().matches(WEB_ADDRESS)) {
            fields.get(key)
                    .orElseThrow()
                    .report(
                            Rule.APP_LINK,
                            "this is not a web address, so the site will not link to it",
                            "start it with https://");
        }
        return address.orElse(null);
    }

    /**
     * The required {@code version}, as it is written.
     *
     * @param allowed a character class's content
     * @param inWords the same for the message
     */
    public static String version(Fields fields, String allowed, String inWords) {
        Optional<Field> field = fields.require("version", "\"1.0.0\"");
        String version = field.flatMap(Field::text).orElse("");
        if (!version.matches("[" + allowed + "]*")) {
            String tidy = version.toLowerCase(Locale.ROOT)
                    .replace(',', '.')
                    .replaceAll("[^" + allowed + "]+", "-")
                    .replaceAll("^-|-$", "");
            field.orElseThrow()
                    .report(
                            Rule.APP_VERSION,
                            Messages.quoted(version) + " is not a valid version: use " + inWords,
                            "write it like " + Messages.quoted(tidy.isEmpty() ? "1.0.0" : tidy));
        }
        return version;
    }

    /** Where a description has its version, or else the whole file. */
    public static Place versionAt(Fields fields) {
        return fields.get("version")
                .<Place>map(Field::at)
                .orElse(Place.of(fields.at().path()));
    }
}
