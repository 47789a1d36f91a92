package dev.appfeed.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.appfeed.feed.LocalizedText;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A version of SentinelC's {@code feed.json}, and how its shape differs from the others.
 *
 * @param translatesNames whether {@code display_name} is a map from language to text, rather than the English text
 * @param hasProtectFromVlan whether {@code cloud_proxy} has that key
 * @param datesByLastCommit whether {@code publish_date} is the description's last commit, rather than its first
 */
public record FeedVersion(int number, boolean translatesNames, boolean hasProtectFromVlan, boolean datesByLastCommit) {
    /** What a library without {@code feed_version} gets: the shape of sentinelc-appfeed 6.0.1. */
    public static final FeedVersion DEFAULT = new FeedVersion(6, false, true, false);

    /** The shapes of sentinelc-appfeed 4.0.0, 5.0.0 and 6.0.3. No release writes the number 4. */
    private static final List<FeedVersion> KNOWN = List.of(
            new FeedVersion(3, true, false, false),
            new FeedVersion(5, true, true, false),
            new FeedVersion(6, false, true, true));

    public static Optional<FeedVersion> known(int number) {
        return KNOWN.stream().filter(version -> version.number == number).findFirst();
    }

    /** In ascending order. */
    public static List<Integer> knownNumbers() {
        return KNOWN.stream().map(FeedVersion::number).toList();
    }

    /** Writes a field for each language of a text. No version of the feed knows regions or scripts. */
    public static void writeTranslations(JsonGenerator json, LocalizedText text) throws IOException {
        for (Map.Entry<String, String> translation : text.byLocale().entrySet()) {
            if (!translation.getKey().contains("-")) {
                json.writeStringField(translation.getKey(), translation.getValue());
            }
        }
    }

    public FeedVersion withNumber(int other) {
        return new FeedVersion(other, translatesNames, hasProtectFromVlan, datesByLastCommit);
    }
}
