package dev.appfeed.internal.dependency;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The URL of a repository, or the start of several, in one spelling.
 *
 * @param authority the host in lower case, with any port other than the scheme's own
 * @param path empty, or with a slash at its start and none at its end
 */
record RepositoryUrl(String scheme, String authority, String path) {
    /** Servers differ on these, so a path with one could leave the folder that it seems to be in. */
    private static final Pattern AMBIGUOUS = Pattern.compile("(?i)/\\.\\.?(/|;|$)|%2e|%2f|%5c|%25");

    /** Empty unless it has a known scheme, a host and a plain path, and nothing else. */
    static Optional<RepositoryUrl> parse(String text) {
        try {
            var uri = new URI(text);
            return isAddress(uri) && uri.getRawQuery() == null && uri.getRawFragment() == null && hasPlainPath(uri)
                    ? Optional.of(of(uri))
                    : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    static boolean isAddress(URI uri) {
        return uri.getHost() != null
                && uri.getRawUserInfo() == null
                && uri.getPort() <= 0xFFFF
                && uri.getScheme() != null
                && uri.getScheme().matches("(?i)https?|oci");
    }

    /** Of a URI that {@link #isAddress}, without its query. */
    static RepositoryUrl of(URI uri) {
        String scheme = uri.getScheme().toLowerCase(Locale.ROOT);
        boolean usualPort = uri.getPort() < 0 || uri.getPort() == (scheme.equals("http") ? 80 : 443);
        return new RepositoryUrl(
                scheme,
                uri.getHost().toLowerCase(Locale.ROOT) + (usualPort ? "" : ":" + uri.getPort()),
                uri.getRawPath().replaceFirst("(?<!/)/++$", ""));
    }

    boolean isOci() {
        return scheme.equals("oci");
    }

    /** Whether the other is this one or below it. */
    boolean covers(RepositoryUrl other) {
        return origin().equals(other.origin())
                && (other.path + "/").startsWith(path + "/")
                && !AMBIGUOUS.matcher(other.path.substring(path.length())).find();
    }

    RepositoryUrl withScheme(String other) {
        return new RepositoryUrl(other, authority, path);
    }

    String origin() {
        return scheme + "://" + authority;
    }

    @Override
    public String toString() {
        return origin() + path;
    }

    private static boolean hasPlainPath(URI uri) {
        return !uri.getPath().matches("(?s).*/\\.\\.?(/.*)?");
    }
}
