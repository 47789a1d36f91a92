package dev.appfeed.internal.cli;

import dev.appfeed.AppFeed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

/** {@code appfeed schema}. */
@Command(name = "schema", description = "Print the JSON Schema of a file that appfeed reads, publishes or prints.")
final class SchemaCommand extends BaseCommand {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The schema. Without it, list the names.")
    @Nullable
    String name;

    SchemaCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        try {
            console.out().print(name == null ? String.join("\n", AppFeed.schemaNames()) + "\n" : AppFeed.schema(name));
            return ExitCode.OK;
        } catch (IllegalArgumentException e) {
            throw wrongUsage(e.getMessage());
        }
    }
}
