package dev.appfeed.internal.dependency;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.syntax.yaml.Mapping;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The passwords in the user's Helm and Docker files, as {@code Authorization} headers. No credential helper is run. */
final class Credentials {
    private static final Set<String> DOCKER_HUB = Set.of("docker.io", "index.docker.io", "registry-1.docker.io");

    private final Map<String, String> environment;

    Credentials(Map<String, String> environment) {
        this.environment = environment;
    }

    /** What {@code helm repo add --username} stored for this repository, or for one above it. */
    Optional<String> ofRepository(RepositoryUrl repository) {
        return read(path("HELM_REPOSITORY_CONFIG", "").or(() -> helmFile("repositories.yaml"))).stream()
                .flatMap(file -> file.mappings("repositories").stream())
                .filter(entry -> entry.text("url")
                        .flatMap(RepositoryUrl::parse)
                        .filter(url -> url.covers(repository))
                        .isPresent())
                .sorted(Comparator.comparing(
                        entry -> -entry.text("url").orElse("").length()))
                .flatMap(entry -> basic(entry).stream())
                .findFirst();
    }

    /** What {@code helm registry login} or else {@code docker login} stored for this host and port. */
    Optional<String> ofRegistry(String authority) {
        return Stream.of(
                        path("HELM_REGISTRY_CONFIG", "").or(() -> helmFile("registry/config.json")),
                        path("DOCKER_CONFIG", "config.json").or(() -> home(".docker/config.json")))
                .flatMap(file -> read(file).flatMap(config -> config.mapping("auths")).stream())
                .flatMap(auths -> auths.entries().stream()
                        .filter(entry -> isSameRegistry(entry.name().replaceAll("^https?://|/.*", ""), authority))
                        .flatMap(entry -> auths.mapping(entry.name()).stream()))
                .flatMap(entry -> entry
                        .text("auth")
                        .filter(encoded -> encoded.matches("[A-Za-z0-9+/=]+"))
                        .map(encoded -> "Basic " + encoded)
                        .or(() -> basic(entry))
                        .stream())
                .findFirst();
    }

    static boolean isDockerHub(String authority) {
        return DOCKER_HUB.contains(authority);
    }

    private static boolean isSameRegistry(String stored, String authority) {
        return stored.equalsIgnoreCase(authority) || (isDockerHub(stored) && isDockerHub(authority));
    }

    private static Optional<String> basic(Mapping entry) {
        return entry.text("username")
                .filter(name -> !name.isEmpty())
                .map(name -> name + ":" + entry.text("password").orElse(""))
                .map(pair -> "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
    }

    private Optional<Path> helmFile(String name) {
        String system = System.getProperty("os.name", "");
        return path("HELM_CONFIG_HOME", name)
                .or(() -> path("XDG_CONFIG_HOME", "helm/" + name))
                .or(() -> system.startsWith("Windows")
                        ? path("APPDATA", "helm/" + name)
                        : home((system.startsWith("Mac") ? "Library/Preferences/helm/" : ".config/helm/") + name));
    }

    private Optional<Path> home(String name) {
        return path("HOME", name).or(() -> path("USERPROFILE", name));
    }

    private Optional<Path> path(String variable, String below) {
        try {
            return Optional.ofNullable(environment.get(variable))
                    .filter(value -> !value.isEmpty())
                    .map(value -> Path.of(value, below));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Without a readable file the request goes out anonymously, and its refusal says how to log in. */
    private static Optional<Mapping> read(Optional<Path> file) {
        try {
            return file.isPresent() ? LenientYaml.mapping(Files.readAllBytes(file.get())) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
