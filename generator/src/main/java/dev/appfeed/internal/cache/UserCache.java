package dev.appfeed.internal.cache;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** {@code ~/.cache/appfeed}, or its like under the folder that the launcher passes on from {@code XDG_CACHE_HOME}. */
public final class UserCache {
    private UserCache() {}

    /** Empty for a user who has no home, for which Java gives "?". The folder need not exist. */
    public static Optional<Path> folder(String name) {
        try {
            String usual = Path.of(System.getProperty("user.home"), ".cache").toString();
            return Optional.of(Path.of(System.getProperty("appfeed.cacheHome", usual), "appfeed", name))
                    .filter(Path::isAbsolute);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
