package dev.appfeed.internal.dependency;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The charts below one path of a registry, by the OCI distribution protocol. */
final class OciRepository implements ChartRepository {
    private static final String MANIFEST = "application/vnd.oci.image.manifest.v1+json";
    private static final Set<String> CHART_LAYERS =
            Set.of("application/vnd.cncf.helm.chart.content.v1.tar+gzip", "application/tar+gzip");
    private static final int MAX_JSON_BYTES = 4 << 20;
    private static final int MAX_PAGES = 100;
    private static final Pattern PARAMETER = Pattern.compile("(?i)\\b(realm|service)=(?:\"([^\"]*+)\"|([^,\\s]++))");
    private static final Pattern NEXT_PAGE = Pattern.compile("<([^<>]++)>\\s*+;\\s*+rel=\"?next");

    private final Downloader downloader;
    private final Downloader.Server server;
    private final Optional<String> password;

    /** What last gave access to each chart. */
    private final Map<String, String> authorizations = new ConcurrentHashMap<>();

    /** The server's authorization is sent only when it asks for one. */
    OciRepository(Downloader downloader, Downloader.Server server) {
        this.downloader = downloader;
        this.server = server;
        this.password = server.authorization();
    }

    @Override
    public Collection<String> versions(Requirement wanted) throws DependencyException {
        if (wanted.version().exact().isPresent()) {
            return List.of(wanted.version().exact().get());
        }
        var versions = new ArrayList<String>();
        URI page = address(wanted.name(), "tags/list");
        for (int count = 0; count < MAX_PAGES; count++) {
            Downloader.Reply reply = get(wanted.name(), page, "application/json", MAX_JSON_BYTES);
            if (json(reply).get("tags").orElse(null) instanceof Sequence tags) {
                tags.items().stream()
                        .filter(Scalar.class::isInstance)
                        .forEach(tag -> versions.add(((Scalar) tag).text().replace('_', '+')));
            }
            Matcher next = NEXT_PAGE.matcher(reply.headers.firstValue("Link").orElse(""));
            if (!next.find()) {
                return versions;
            }
            page = downloader.follow(server, reply.from, next.group(1));
        }
        throw new DependencyException(
                "the registry lists its tags on more than " + MAX_PAGES + " pages",
                "name one version, or commit a Chart.lock");
    }

    @Override
    public byte[] download(String name, String version) throws DependencyException {
        if (SemanticVersion.parse(version).isEmpty()) {
            throw new DependencyException(Messages.quoted(version) + " is not a version", "write it like 1.2.0");
        }
        // A tag cannot have a plus.
        Downloader.Reply manifest =
                get(name, address(name, "manifests/" + version.replace('+', '_')), MANIFEST, MAX_JSON_BYTES);
        Optional<String> listed =
                manifest.headers.firstValue("Docker-Content-Digest").filter(digest -> digest.startsWith("sha256:"));
        if (listed.isPresent()) {
            ChartRepository.verified(manifest.body(), listed.get());
        }
        String digest = json(manifest).mappings("layers").stream()
                .filter(layer -> CHART_LAYERS.contains(layer.text("mediaType").orElse("")))
                .flatMap(layer -> layer.text("digest").stream())
                .filter(text -> text.matches("sha256:[0-9a-f]{64}"))
                .findFirst()
                .orElseThrow(() -> new DependencyException(
                        "what the registry has under that name is not a Helm chart",
                        "check the dependency's repository and name"));
        return ChartRepository.verified(
                get(name, address(name, "blobs/" + digest), "*/*", Folder.MAX_FILE_BYTES)
                        .body(),
                digest);
    }

    private Downloader.Reply get(String chart, URI target, String accept, int maxBytes) throws DependencyException {
        Downloader.Reply reply =
                downloader.get(server.with(Optional.ofNullable(authorizations.get(chart))), target, accept, maxBytes);
        if (reply.status != 401 || !server.has(reply.from)) {
            return reply;
        }
        String challenge = reply.headers.firstValue("WWW-Authenticate").orElse("");
        Optional<String> answer = challenge.toLowerCase(Locale.ROOT).startsWith("bearer")
                ? Optional.of("Bearer " + token(chart, reply.from, challenge))
                : password;
        answer.ifPresent(value -> authorizations.put(chart, value));
        return answer.isEmpty() ? reply : downloader.get(server.with(answer), target, accept, maxBytes);
    }

    private String token(String chart, URI asking, String challenge) throws DependencyException {
        var parameters = new HashMap<String, String>();
        PARAMETER
                .matcher(challenge)
                .results()
                .forEach(found -> parameters.put(
                        found.group(1).toLowerCase(Locale.ROOT),
                        Objects.requireNonNullElse(found.group(2), found.group(3))));
        String realm = parameters.getOrDefault("realm", "");
        // The scope is not taken from the challenge, so that no token can do more than pull this chart.
        URI target = downloader.follow(
                server,
                asking,
                realm + (realm.contains("?") ? "&" : "?")
                        + "service=" + URLEncoder.encode(parameters.getOrDefault("service", ""), UTF_8)
                        + "&scope=" + URLEncoder.encode("repository:" + path(chart) + ":pull", UTF_8));
        // A password goes only to its own host. Docker Hub is one service under two names.
        RepositoryUrl issuer = RepositoryUrl.of(target);
        boolean dockerHub = Credentials.isDockerHub(server.url().authority())
                && issuer.origin().equals("https://auth.docker.io");
        Downloader.Server tokens = dockerHub ? new Downloader.Server(issuer, false, issuer.origin(), password) : server;
        Mapping answer = json(downloader.get(tokens, target, "application/json", MAX_JSON_BYTES));
        return answer.text("token")
                .or(() -> answer.text("access_token"))
                .filter(token -> token.matches("[!-~]+"))
                .orElseThrow(
                        () -> new DependencyException(issuer + " gives no token", "log in with `helm registry login`"));
    }

    private URI address(String chart, String resource) {
        return URI.create(server.url().origin() + "/v2/" + path(chart) + "/" + resource);
    }

    private String path(String chart) {
        return (server.url().path() + "/" + chart).substring(1);
    }

    private static Mapping json(Downloader.Reply reply) throws DependencyException {
        return LenientYaml.mapping(reply.body())
                .orElseThrow(() -> new DependencyException(
                        RepositoryUrl.of(reply.from).origin() + " does not answer as an OCI registry",
                        "check the repository's URL"));
    }
}
