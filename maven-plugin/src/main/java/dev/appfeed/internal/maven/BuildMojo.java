package dev.appfeed.internal.maven;

import dev.appfeed.AppFeed;
import dev.appfeed.api.BaseUrl;
import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.Library;
import dev.appfeed.api.Part;
import java.io.File;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Checks every app and, if all are valid, writes the feed, the site and the rendered manifests. */
@Mojo(
        name = "build",
        defaultPhase = LifecyclePhase.PACKAGE,
        requiresProject = false,
        aggregator = true,
        threadSafe = true)
public final class BuildMojo extends CheckingMojo {
    /** Where to write. Default: {@code appfeed} in the project's build folder or, with no pom, {@code target/appfeed} in the library. */
    @Parameter(property = "appfeed.out")
    private @Nullable File out;

    /** Writes only these of {@code feed}, {@code charts}, {@code site} and {@code rendered}; leaves the others as they are. */
    @Parameter(property = "appfeed.only")
    private List<String> only = List.of();

    /** Where the site will be hosted. Overrides {@code base_url} in {@code appfeed.yml}. */
    @Parameter(property = "appfeed.baseUrl")
    private @Nullable String baseUrl;

    @Parameter(defaultValue = "${project.file}", readonly = true)
    private @Nullable File pom;

    @Parameter(defaultValue = "${project.build.directory}", readonly = true)
    private String buildDirectory = "";

    @Override
    void run(Library library) throws MojoFailureException {
        var parts = EnumSet.noneOf(Part.class);
        for (String part : only) {
            parts.add(parse("only", part, Part::named));
        }
        Path defaultOut = pom == null ? library.defaultOut() : Path.of(buildDirectory, "appfeed");
        BuildRequest general = BuildRequest.of(library)
                .withOut(out == null ? defaultOut : out.toPath())
                .withParts(parts)
                .withStrict(strict());
        BuildRequest request =
                baseUrl == null ? general : general.withBaseUrl(parse("baseUrl", baseUrl, BaseUrl::parse));
        report(library, progress -> AppFeed.build(request, progress));
        getLog().info("Wrote " + request.out());
    }
}
