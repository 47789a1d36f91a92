package dev.appfeed.internal.maven;

import dev.appfeed.AppFeed;
import dev.appfeed.api.InitRequest;
import dev.appfeed.api.Library;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Starts a library in the folder {@code library}, with a first app and pipelines for GitHub and GitLab. */
@Mojo(name = "init", requiresProject = false, aggregator = true, threadSafe = true)
public final class InitMojo extends ScaffoldMojo {
    /**
     * Where the pipelines get appfeed: a git {@code URL[#REVISION]}, or a release archive's {@code URL[#sha256=HEX]}.
     * The CI variable {@code APPFEED_SOURCE} overrides it.
     */
    @Parameter(property = "appfeed.installFrom")
    private @Nullable String installFrom;

    @Override
    void run(Library library) throws MojoFailureException {
        if (!library.manifests().equals(Library.at(library.root()).manifests())) {
            throw new MojoFailureException("init takes no appfeed.manifests: a new library has its apps in manifests/");
        }
        InitRequest request = InitRequest.of(library.root());
        finish(AppFeed.init(
                installFrom == null ? request : parse("installFrom", installFrom, request::withInstallFrom)));
        getLog().info("README.md says what to set up before the first push");
    }
}
