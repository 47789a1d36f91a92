package dev.appfeed.internal.serve;

import com.sun.net.httpserver.Headers;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Decides what the pages of other sites may read.
 *
 * @param host the name or address that the server was told to listen on
 */
record OriginPolicy(String host, List<String> origins) {
    static final String METHODS = "GET, HEAD, OPTIONS";

    /** Hosts that are not resolved through DNS. */
    private static final Pattern FIXED_HOST =
            Pattern.compile("([a-z0-9.-]+\\.)?localhost\\.?|[0-9]{1,3}(\\.[0-9]{1,3}){3}|\\[[0-9a-f:.]+]");

    /**
     * Whether the Host header names this server. The check stops DNS rebinding, by which a site could read everything.
     */
    boolean isOwnHost(Headers request) {
        return request.getOrDefault("Host", List.of()).stream()
                .map(given -> given.toLowerCase(Locale.ROOT).replaceFirst(":[0-9]*$", ""))
                .allMatch(name ->
                        name.equalsIgnoreCase(host) || FIXED_HOST.matcher(name).matches());
    }

    /** A browser names the origin in every request whose answer a page of another origin could read. */
    static boolean mayBeCrossOrigin(Headers request) {
        return request.containsKey("Origin");
    }

    static boolean isPreflight(Headers request) {
        return request.containsKey("Origin") && request.containsKey("Access-Control-Request-Method");
    }

    /** Adds the CORS headers, if the request's origin is listed. */
    void share(Headers request, Headers response) {
        response.set("Vary", "Origin");
        String origin = request.getFirst("Origin");
        if (origin == null || !(origins.contains("*") || origins.contains(origin))) {
            return;
        }
        response.set("Access-Control-Allow-Origin", origins.contains("*") ? "*" : origin);
        response.set("Access-Control-Expose-Headers", "ETag");
        if (isPreflight(request)) {
            response.set("Access-Control-Allow-Methods", METHODS);
            request.getOrDefault("Access-Control-Request-Headers", List.of())
                    .forEach(names -> response.add("Access-Control-Allow-Headers", names));
            if (request.containsKey("Access-Control-Request-Private-Network")) {
                response.set("Access-Control-Allow-Private-Network", "true");
            }
        }
    }
}
