package dev.appfeed.internal.dependency;

import dev.appfeed.api.FetchOptions;
import dev.appfeed.internal.problem.Messages;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Supplies dependencies from the user's cache and, if the user asks, from their repositories: each once. Thread-safe. */
public final class ChartFetcher {
    private static final Logger LOG = LoggerFactory.getLogger(ChartFetcher.class);
    private static final int VERSIONS_SHOWN = 5;

    private record Key(RepositoryUrl repository, String name, String version) {}

    private final boolean fetch;
    private final ArchiveCache cache;
    private final Repositories repositories;
    private final Memo<Key, PackedChart> byConstraint = new Memo<>();
    private final Memo<Key, PackedChart> byVersion = new Memo<>();

    public ChartFetcher(FetchOptions options, Optional<Path> cacheFolder) {
        this.fetch = options.fetch();
        this.cache = new ArchiveCache(cacheFolder);
        this.repositories = new Repositories(options);
    }

    /** For a process that reads a library again and again: what failed is tried again, and the limits start anew. */
    public void startRun() {
        byConstraint.forgetFailures();
        byVersion.forgetFailures();
        repositories.startRun();
    }

    public PackedChart find(Requirement wanted) throws DependencyException {
        if (wanted.repository().isEmpty()) {
            throw new DependencyException(
                    "it names no repository", "put the chart into charts/, or add its `repository`");
        }
        RepositoryUrl repository = RepositoryUrl.parse(wanted.repository())
                .orElseThrow(() -> new DependencyException(
                        "its repository is not a plain URL",
                        "write one such as https://charts.example.org, oci://registry.example.org/charts or file://../"
                                + wanted.name() + ", without an alias, a password or a query"));
        return byConstraint.get(
                new Key(repository, wanted.name(), wanted.version().toString()), () -> resolve(repository, wanted));
    }

    private PackedChart resolve(RepositoryUrl repository, Requirement wanted) throws DependencyException {
        // Only the repository knows the highest version in a range.
        if (!fetch || wanted.version().exact().isPresent()) {
            Optional<PackedChart> cached = wanted.version()
                    .best(cache.versions(repository, wanted.name()))
                    .flatMap(version -> cache.read(repository, wanted.name(), version));
            if (cached.isPresent()) {
                return cached.get();
            }
        }
        if (!fetch) {
            throw new DependencyException(
                    "it is neither in charts/ nor in the cache",
                    "add `--fetch` (under Maven, -Dappfeed.fetch) to download it, or run `helm dependency build` in the chart's folder");
        }
        Collection<String> versions = repositories.at(repository).versions(wanted);
        String version = wanted.version().best(versions).orElseThrow(() -> noSuchVersion(repository, wanted, versions));
        var key = new Key(repository, wanted.name(), version);
        return byVersion.get(key, () -> {
            Optional<PackedChart> cached = cache.read(repository, key.name(), version);
            return cached.isPresent() ? cached.get() : download(key);
        });
    }

    private PackedChart download(Key key) throws DependencyException {
        LOG.debug("Fetching {} {} from {}", key.name(), key.version(), key.repository());
        PackedChart chart = PackedChart.read(repositories.at(key.repository()).download(key.name(), key.version()));
        boolean sameVersion = SemanticVersion.parse(chart.version())
                .filter(own ->
                        own.compareTo(SemanticVersion.parse(key.version()).orElseThrow()) == 0)
                .isPresent();
        if (!chart.name().equals(key.name()) || !sameVersion) {
            throw new DependencyException(
                    "the archive for " + key.version() + " holds "
                            + Messages.quoted(chart.name() + " " + chart.version()),
                    "ask the repository's owner to mend it, or depend on another version");
        }
        cache.write(key.repository(), key.version(), chart);
        return chart;
    }

    private static DependencyException noSuchVersion(
            RepositoryUrl repository, Requirement wanted, Collection<String> versions) {
        List<String> highest = versions.stream()
                .flatMap(version -> SemanticVersion.parse(version).stream())
                .sorted(Comparator.reverseOrder())
                .limit(VERSIONS_SHOWN)
                .map(SemanticVersion::text)
                .toList();
        return new DependencyException(
                repository + " has no version that fits "
                        + Messages.quoted(wanted.version().toString()),
                highest.isEmpty()
                        ? "check the dependency's name and repository"
                        : "use one that it has, such as " + Messages.oneOf(highest));
    }
}
