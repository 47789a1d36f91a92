package dev.appfeed.internal.dependency;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.storage.Folder;
import java.net.URI;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** A Helm repository: an {@code index.yaml} that lists archives. */
final class IndexRepository implements ChartRepository {
    static final String INDEX_TYPES = "application/x-yaml, */*";
    private static final int MAX_INDEX_BYTES = 128 << 20;

    /** Opens the registry that an entry of the index points to. */
    @FunctionalInterface
    interface Registries {
        ChartRepository at(RepositoryUrl url) throws DependencyException;
    }

    private final Downloader downloader;
    private final Downloader.Server server;
    private final Registries registries;
    private final URI index;
    private final Map<String, Map<String, HelmIndex.Entry>> charts;

    /** Downloads the index. */
    IndexRepository(Downloader downloader, Downloader.Server server, Registries registries) throws DependencyException {
        this.downloader = downloader;
        this.server = server;
        this.registries = registries;
        this.index = URI.create(server.url() + "/index.yaml");
        this.charts = HelmIndex.parse(new String(
                        downloader
                                .get(server, index, INDEX_TYPES, MAX_INDEX_BYTES)
                                .body(),
                        UTF_8))
                .orElseThrow(() -> new DependencyException(
                        index + " is not the index of a Helm repository", "write the URL that `helm repo add` takes"));
    }

    @Override
    public Collection<String> versions(Requirement wanted) throws DependencyException {
        if (!charts.containsKey(wanted.name())) {
            throw new DependencyException(
                    server.url() + " has no chart of that name",
                    Messages.suggest(
                            wanted.name(),
                            new TreeSet<>(charts.keySet()),
                            "check the dependency's name and repository"));
        }
        return charts.get(wanted.name()).keySet();
    }

    @Override
    public byte[] download(String name, String version) throws DependencyException {
        HelmIndex.Entry entry = requireNonNull(requireNonNull(charts.get(name)).get(version));
        // Bitnami's index points into a registry, as oci://HOST/PATH/NAME:TAG.
        Optional<RepositoryUrl> registry = RepositoryUrl.parse(
                        entry.url().substring(0, entry.url().lastIndexOf('/') + 1))
                .filter(RepositoryUrl::isOci);
        if (registry.isPresent()) {
            return registries.at(registry.get()).download(name, version);
        }
        byte[] archive = downloader
                .get(server, downloader.follow(server, index, entry.url()), "*/*", Folder.MAX_FILE_BYTES)
                .body();
        return entry.digest().isEmpty() ? archive : ChartRepository.verified(archive, entry.digest());
    }
}
