package dev.appfeed.api;

import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** The address that {@code public/} is hosted at. */
public final class BaseUrl {
    private final URI uri;

    private BaseUrl(URI uri) {
        this.uri = uri;
    }

    /**
     * Reads an http or https address.
     *
     * @throws IllegalArgumentException with a message for the user, if it is anything else
     */
    public static BaseUrl parse(String address) {
        String message = "the base URL must be an http or https address with no user, query or fragment";
        try {
            URI uri = new URI(address.endsWith("/") ? address : address + "/");
            boolean web = "https".equalsIgnoreCase(uri.getScheme()) || "http".equalsIgnoreCase(uri.getScheme());
            boolean bare = uri.getRawUserInfo() == null && uri.getRawQuery() == null && uri.getRawFragment() == null;
            if (web && bare && uri.getRawAuthority() != null) {
                return new BaseUrl(uri);
            }
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(message, e);
        }
        throw new IllegalArgumentException(message);
    }

    /** The address, ending in a slash. */
    public URI uri() {
        return uri;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        // URI's own equality ignores letter case, which shows in the output.
        return other instanceof BaseUrl url && uri.toString().equals(url.uri.toString());
    }

    @Override
    public int hashCode() {
        return uri.hashCode();
    }
}
