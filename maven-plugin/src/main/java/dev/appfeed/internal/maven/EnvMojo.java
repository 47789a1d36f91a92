package dev.appfeed.internal.maven;

import dev.appfeed.AppFeed;
import dev.appfeed.api.EditRequest;
import dev.appfeed.api.EditResult;
import dev.appfeed.api.InstanceId;
import dev.appfeed.api.Library;
import dev.appfeed.api.ValuesResult;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Reads or edits the values of an instance. */
@Mojo(name = "env", requiresProject = false, aggregator = true, threadSafe = true)
public final class EnvMojo extends ValuesMojo {
    private enum Action {
        SHOW,
        SET,
        UNSET,
        REPLACE
    }

    /** {@code show}, {@code set}, {@code unset} or {@code replace}. */
    @Parameter(property = "appfeed.action", required = true)
    private String action = "";

    /** The instance, as {@code ENV/INSTANCE}. */
    @Parameter(property = "appfeed.instance", required = true)
    private String instance = "";

    /** The names that {@code unset} removes. */
    @Parameter(property = "appfeed.unset")
    private List<String> unset = List.of();

    /** The result as {@code text} or {@code json}. */
    @Parameter(property = "appfeed.format", defaultValue = "text")
    private String format = "text";

    @Override
    void run(Library library) throws MojoFailureException {
        InstanceId id = parse("instance", instance, InstanceId::parse);
        Action chosen = choice("action", action, Action.class);
        boolean json = isJson(format);
        boolean hasValues = !values().sources().isEmpty();
        if ((chosen == Action.UNSET) == unset.isEmpty()
                || (chosen != Action.REPLACE && (chosen == Action.SET) != hasValues)) {
            throw new MojoFailureException(
                    "set and replace take appfeed.set or appfeed.values, unset takes appfeed.unset, and show takes neither");
        }
        if (chosen == Action.SHOW) {
            ValuesResult result = AppFeed.showValues(library, id);
            finish(result.report(), json, result.toText(), result.toJson());
            return;
        }
        EditResult result = AppFeed.editValues(
                switch (chosen) {
                    case UNSET -> EditRequest.unset(library, id, unset);
                    case REPLACE -> EditRequest.replace(library, id, values());
                    default -> EditRequest.set(library, id, values());
                });
        finish(result.report(), json, result.report().succeeded() ? result.toText() : "", result.toJson());
    }
}
