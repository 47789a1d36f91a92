package dev.appfeed.internal.dependency;

import dev.appfeed.api.FetchOptions;
import dev.appfeed.feed.internal.WebClient;
import java.net.URI;
import java.util.Optional;
import java.util.regex.Pattern;

/** Opens each repository once: finds its mirror, its protocol and the user's credentials for it. Thread-safe. */
final class Repositories {
    private static final Pattern LOOPBACK = Pattern.compile("(localhost|127(\\.\\d+){3}|\\[::1])(:\\d+)?");

    private final AddressPolicy policy;
    private final Downloader downloader;
    private final Credentials credentials;
    private final Memo<RepositoryUrl, ChartRepository> opened = new Memo<>();

    Repositories(FetchOptions options) {
        this.policy = new AddressPolicy(options);
        this.downloader = new Downloader(policy, new WebClient(options.processEnvironment()));
        this.credentials = new Credentials(options.processEnvironment());
    }

    ChartRepository at(RepositoryUrl written) throws DependencyException {
        return opened.get(written, () -> {
            RepositoryUrl url = policy.mirrored(written);
            return written.isOci() || url.isOci()
                    ? registry(url)
                    : new IndexRepository(
                            downloader,
                            new Downloader.Server(
                                    url, policy.isAllowed(url), url.toString(), credentials.ofRepository(url)),
                            this::at);
        });
    }

    void startRun() {
        opened.clear();
        downloader.resetLimits();
    }

    /** A registry can be allowed, or be a mirror, under {@code oci://} or under the scheme that it speaks. */
    private ChartRepository registry(RepositoryUrl url) {
        RepositoryUrl plain = url.withScheme("http");
        RepositoryUrl secure = url.authority().equals("docker.io")
                ? new RepositoryUrl("https", "registry-1.docker.io", url.path())
                : url.withScheme("https");
        boolean allowed = policy.isAllowed(url) || policy.isAllowed(secure);
        boolean isPlain = url.isOci()
                ? policy.isAllowed(plain) || (policy.isAllowed(url) && isPlainOnLoopback(plain))
                : url.equals(plain);
        return new OciRepository(
                downloader,
                new Downloader.Server(
                        isPlain ? plain : secure,
                        allowed || (isPlain && policy.isAllowed(plain)),
                        url.toString(),
                        credentials.ofRegistry(url.authority())));
    }

    /** As for Docker, a registry on this machine needs no TLS. One that has it refuses a plain request. */
    private boolean isPlainOnLoopback(RepositoryUrl plain) {
        try {
            var server = new Downloader.Server(plain, true, plain.toString(), Optional.empty());
            return LOOPBACK.matcher(plain.authority()).matches()
                    && downloader.get(server, URI.create(plain.origin() + "/v2/"), "*/*", 1 << 20).status != 400;
        } catch (DependencyException refused) {
            return false;
        }
    }
}
