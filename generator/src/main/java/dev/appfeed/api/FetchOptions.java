package dev.appfeed.api;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Whether the dependencies of charts are downloaded, and from where. A library cannot set any of this. */
public final class FetchOptions {
    private final boolean fetch;
    private final List<String> allowedRepositories;
    private final Map<String, String> mirrors;
    private final Map<String, String> processEnvironment;

    private FetchOptions(
            boolean fetch,
            List<String> allowedRepositories,
            Map<String, String> mirrors,
            Map<String, String> processEnvironment) {
        this.fetch = fetch;
        this.allowedRepositories = List.copyOf(allowedRepositories);
        this.mirrors = Map.copyOf(mirrors);
        this.processEnvironment = Map.copyOf(processEnvironment);
    }

    /** Uses the user's cache, and opens no connection. */
    public static FetchOptions offline() {
        return new FetchOptions(false, List.of(), Map.of(), Map.of());
    }

    /** Downloads the dependencies that are neither in {@code charts/} nor in the user's cache. */
    public FetchOptions withFetch(boolean fetch) {
        return new FetchOptions(fetch, allowedRepositories, mirrors, processEnvironment);
    }

    /**
     * Also allows the repositories at and below this URL, which may use plain http or a private address.
     *
     * @throws IllegalArgumentException with a message for the user, if it is not the URL of a repository
     */
    public FetchOptions withAllowedRepository(String url) {
        var more = new ArrayList<>(allowedRepositories);
        more.add(checked(url));
        return new FetchOptions(fetch, more, mirrors, processEnvironment);
    }

    /**
     * Fetches what begins with one URL from another, which is thereby allowed.
     *
     * @param mapping {@code FROM=TO}
     * @throws IllegalArgumentException with a message for the user, if it is not two such URLs
     */
    public FetchOptions withMirror(String mapping) {
        String[] urls = mapping.split("=", 2);
        if (urls.length < 2) {
            throw new IllegalArgumentException(
                    "a mirror is written FROM=TO, such as https://charts.example.org=https://mirror.example.org/charts");
        }
        var more = new HashMap<>(mirrors);
        more.put(checked(urls[0]), checked(urls[1]));
        return new FetchOptions(fetch, allowedRepositories, more, processEnvironment);
    }

    /** The variables that name the proxies, and the folders with Helm's and Docker's credentials. Default: none. */
    public FetchOptions withProcessEnvironment(Map<String, String> variables) {
        return new FetchOptions(fetch, allowedRepositories, mirrors, variables);
    }

    public boolean fetch() {
        return fetch;
    }

    public List<String> allowedRepositories() {
        return allowedRepositories;
    }

    /** Each mirror's URL, by the URL that it stands in for. */
    public Map<String, String> mirrors() {
        return mirrors;
    }

    public Map<String, String> processEnvironment() {
        return processEnvironment;
    }

    /** The message does not quote the URL, which may hold a password. */
    private static String checked(String url) {
        String expected =
                "a repository's URL starts with https://, http:// or oci:// and a host, and has no password or query";
        try {
            if (!url.matches("(https?|oci)://[^@?#]+") || new URI(url).getHost() == null) {
                throw new IllegalArgumentException(expected);
            }
            return url;
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(expected, e);
        }
    }
}
