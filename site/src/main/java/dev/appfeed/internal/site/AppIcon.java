package dev.appfeed.internal.site;

import dev.appfeed.feed.Index;
import dev.appfeed.feed.LocalizedText;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The picture beside an app's name. Without one, or if it fails to load, there is a letter on a coloured tile.
 *
 * @param path of the app's own logo, relative to the site's root, as all languages share the file
 * @param url of a logo elsewhere, if it has none of its own
 * @param tone one of the stylesheet's {@code tone-N} colours
 */
record AppIcon(@Nullable String path, @Nullable String url, String letter, int tone) {
    private static final int TONES = 6;

    static AppIcon of(Index.App app, AppSource.Picture picture) {
        String path = Optional.ofNullable(picture.logo())
                .flatMap(SafeFiles::extension)
                .map(extension -> AppPage.folder(app.name()) + "logo." + extension)
                .orElse(null);
        String url = picture.url();
        int first = (app.displayName().in(LocalizedText.ENGLISH) + app.name())
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .findFirst()
                .orElseThrow();
        return new AppIcon(
                path,
                path == null && url != null && Urls.isSecureWeb(url) ? url : null,
                Character.toString(Character.toUpperCase(first)),
                Math.floorMod(app.name().hashCode(), TONES));
    }

    @Nullable
    String source(PageContext context) {
        return path == null ? url : context.linkToFile(path);
    }
}
