package dev.appfeed.api;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks for a library to be checked and, if it is valid, for its output to be written. */
public final class BuildRequest {
    private final Library library;
    private final Path out;
    private final Set<Part> parts;
    private final @Nullable BaseUrl baseUrl;
    private final boolean strict;

    private BuildRequest(Library library, Path out, Set<Part> parts, @Nullable BaseUrl baseUrl, boolean strict) {
        this.library = library;
        this.out = out.toAbsolutePath().normalize();
        this.parts = parts.isEmpty() ? Set.of(Part.values()) : Set.copyOf(parts);
        this.baseUrl = baseUrl;
        this.strict = strict;
    }

    /** A build of every part into {@link Library#defaultOut}. */
    public static BuildRequest of(Library library) {
        return new BuildRequest(library, library.defaultOut(), Set.of(), null, false);
    }

    public BuildRequest withOut(Path out) {
        return new BuildRequest(library, out, parts, baseUrl, strict);
    }

    /** Writes only these parts and leaves the others as an earlier build left them; none means all. */
    public BuildRequest withParts(Set<Part> parts) {
        return new BuildRequest(library, out, parts, baseUrl, strict);
    }

    /** Overrides {@code base_url} in {@code appfeed.yml}. */
    public BuildRequest withBaseUrl(BaseUrl baseUrl) {
        return new BuildRequest(library, out, parts, baseUrl, strict);
    }

    /** Makes warnings fail. */
    public BuildRequest withStrict(boolean strict) {
        return new BuildRequest(library, out, parts, baseUrl, strict);
    }

    public Library library() {
        return library;
    }

    public Path out() {
        return out;
    }

    public Set<Part> parts() {
        return parts;
    }

    public Optional<BaseUrl> baseUrl() {
        return Optional.ofNullable(baseUrl);
    }

    public boolean strict() {
        return strict;
    }
}
