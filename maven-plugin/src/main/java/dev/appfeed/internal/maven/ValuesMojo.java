package dev.appfeed.internal.maven;

import dev.appfeed.api.Values;
import java.io.File;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What every goal that takes values shares. */
abstract class ValuesMojo extends LibraryMojo {
    /**
     * Values as {@code NAME=VALUE}, separated by commas. Only a comma that is followed by {@code NAME=} separates, so
     * most values can hold one.
     */
    @Parameter(property = "appfeed.set")
    private @Nullable String set;

    /** Values as JSON text, or a JSON, YAML, TOML or .env file. Those of {@code set} win over them. */
    @Parameter(property = "appfeed.values")
    private @Nullable String values;

    @Parameter(defaultValue = "${basedir}", readonly = true)
    private File basedir = new File("");

    final Values values() throws MojoFailureException {
        List<String> documents = values == null ? List.of() : List.of(values);
        List<String> assignments = set == null ? List.of() : List.of(set.split(",\\s*(?=\\w+=)", -1));
        return parse("set", assignments, given -> Values.ofOptions(documents, basedir.toPath(), given));
    }
}
