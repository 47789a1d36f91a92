package dev.appfeed.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.appfeed.AppFeed;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code appfeed schema}. */
@Command(name = "schema", description = "Print the JSON Schema of a file that appfeed reads, publishes or prints.")
final class SchemaCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The schema. Without it, list the names.")
    @Nullable
    String name;

    @Mixin
    CommonOptions common = new CommonOptions();

    @Spec
    @Nullable
    CommandSpec spec;

    private final Console console;

    SchemaCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try {
            console.out().print(name == null ? String.join("\n", AppFeed.schemaNames()) + "\n" : AppFeed.schema(name));
            return ExitCode.OK;
        } catch (IllegalArgumentException e) {
            throw new ParameterException(requireNonNull(spec).commandLine(), e.getMessage());
        }
    }
}
