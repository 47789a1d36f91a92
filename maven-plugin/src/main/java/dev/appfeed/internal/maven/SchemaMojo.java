package dev.appfeed.internal.maven;

import dev.appfeed.AppFeed;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Prints the JSON Schema of a file that appfeed reads, publishes or prints. */
@Mojo(name = "schema", requiresProject = false, aggregator = true, threadSafe = true)
public final class SchemaMojo extends ResultMojo {
    /** The schema. Without it, the names are listed. */
    @Parameter(property = "appfeed.name")
    private @Nullable String name;

    @Override
    void run() throws MojoFailureException {
        print(name == null ? String.join("\n", AppFeed.schemaNames()) + "\n" : parse("name", name, AppFeed::schema));
    }
}
