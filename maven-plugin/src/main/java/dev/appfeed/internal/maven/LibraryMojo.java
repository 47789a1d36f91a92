package dev.appfeed.internal.maven;

import dev.appfeed.api.Library;
import java.io.File;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What every goal that reads a library shares. */
abstract class LibraryMojo extends ResultMojo {
    /** The library. */
    @Parameter(property = "appfeed.library", defaultValue = "${basedir}")
    private File library = new File("");

    /** The folder of apps. Default: {@code manifests} in the library. */
    @Parameter(property = "appfeed.manifests")
    private @Nullable File manifests;

    @Override
    final void run() throws MojoFailureException {
        Library root = Library.at(library.toPath());
        run(manifests == null ? root : root.withManifests(manifests.toPath()));
    }

    abstract void run(Library library) throws MojoFailureException;
}
