package dev.appfeed.api;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Asks for a live preview of a library. A method that refuses its argument has a message for the user. */
public final class ServeRequest {
    private static final int HIGHEST_PORT = 65_535;

    private final Library library;
    private final String host;
    private final int port;
    private final List<String> corsOrigins;
    private final Consumer<Report> listener;

    private ServeRequest(Library library, String host, int port, List<String> corsOrigins, Consumer<Report> listener) {
        this.library = library;
        this.host = host;
        this.port = port;
        this.corsOrigins = corsOrigins;
        this.listener = listener;
    }

    /** On 127.0.0.1:8080, where no page of another origin may read it. */
    public static ServeRequest of(Library library) {
        return new ServeRequest(library, "127.0.0.1", 8080, List.of(), report -> {});
    }

    /**
     * Listens on this address or name of the machine; {@code 0.0.0.0} is all of them.
     *
     * @throws IllegalArgumentException if it is neither an address nor a name
     */
    public ServeRequest withHost(String host) {
        try {
            // The constructor takes "a/b" and "a@b" too, and reads a part of them as the host.
            String read = new URI("http", null, host, port, "/", null, null).getHost();
            if (host.equals(read) || ("[" + host + "]").equals(read)) {
                return new ServeRequest(library, host, port, corsOrigins, listener);
            }
        } catch (URISyntaxException expected) {
            // Refused below.
        }
        throw new IllegalArgumentException(
                "the host must be a name or an address with no port, such as localhost or 0.0.0.0");
    }

    /**
     * With 0, any port that is free.
     *
     * @throws IllegalArgumentException if there is no such port
     */
    public ServeRequest withPort(int port) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new IllegalArgumentException("the port must be from 1 to " + HIGHEST_PORT + ", or 0 for a free one");
        }
        return new ServeRequest(library, host, port, corsOrigins, listener);
    }

    /**
     * Lets pages of these origins, such as {@code http://localhost:3000}, read the files; {@code *} is any.
     *
     * @throws IllegalArgumentException if one is no origin
     */
    public ServeRequest withCorsOrigins(List<String> origins) {
        return new ServeRequest(
                library, host, port, origins.stream().map(ServeRequest::origin).toList(), listener);
    }

    /** Calls the listener after each build, one at a time, once the build's result is being served. */
    public ServeRequest withListener(Consumer<Report> listener) {
        return new ServeRequest(library, host, port, corsOrigins, listener);
    }

    public Library library() {
        return library;
    }

    public String host() {
        return host;
    }

    public int port() {
        return port;
    }

    /** The allowed origins, normalised as browsers send them. */
    public List<String> corsOrigins() {
        return corsOrigins;
    }

    public Consumer<Report> listener() {
        return listener;
    }

    private static String origin(String given) {
        String origin = given.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("/$", "")
                .replaceFirst("^(http://.*):80$", "$1")
                .replaceFirst("^(https://.*):443$", "$1");
        if (!origin.matches("\\*|[a-z][a-z0-9+.-]*://([a-z0-9._-]+|\\[[0-9a-f:.]+])(:[0-9]{1,5})?")) {
            throw new IllegalArgumentException(
                    "a CORS origin must be * or a scheme and a host with no path, such as http://localhost:3000");
        }
        return origin;
    }
}
