package dev.appfeed.internal.site;

import dev.appfeed.feed.Index;
import dev.appfeed.feed.LocalizedText;
import dev.appfeed.feed.Release;
import java.util.Base64;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The picture beside an app's name. */
sealed interface AppIcon {
    static AppIcon of(Index.App app, Release.@Nullable Logo logo, String folder) {
        String extension = logo == null ? null : Logo.EXTENSIONS.get(logo.mimeType());
        if (logo == null || extension == null) {
            return Initial.of(app);
        }
        return new Logo(folder + "logo." + extension, logo.data());
    }

    /** The app's own picture. All languages share the file, so its path is relative to the site's root. */
    record Logo(String path, String base64) implements AppIcon {
        /** No SVG: opened by its own address, it could run a script on the site's origin. */
        private static final Map<String, String> EXTENSIONS =
                Map.of("image/png", "png", "image/jpeg", "jpg", "image/webp", "webp");

        byte[] content() {
            return Base64.getDecoder().decode(base64);
        }
    }

    /** A letter on a tile in one of the stylesheet's {@code tone-N} colours. */
    record Initial(String letter, int tone) implements AppIcon {
        private static final int TONES = 6;

        private static Initial of(Index.App app) {
            String name = app.displayName().in(LocalizedText.ENGLISH) + app.name();
            int first = name.codePoints()
                    .filter(Character::isLetterOrDigit)
                    .findFirst()
                    .orElseThrow();
            return new Initial(
                    Character.toString(Character.toUpperCase(first)),
                    Math.floorMod(app.name().hashCode(), TONES));
        }
    }
}
