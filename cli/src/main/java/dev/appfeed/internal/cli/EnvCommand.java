package dev.appfeed.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.appfeed.AppFeed;
import dev.appfeed.api.EditRequest;
import dev.appfeed.api.EditResult;
import dev.appfeed.api.InstanceId;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValuesResult;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code appfeed env}. */
@Command(
        name = "env",
        description = "Read or edit the values of an instance.",
        footerHeading = "Actions:%n",
        footer = {
            "  show     Print each effective value and where it comes from.",
            "  set      Merge NAME=VALUE... and --values into the instance's file.",
            "  unset    Remove NAME... from it.",
            "  replace  Make NAME=VALUE... and --values its only values; there may be none."
        })
final class EnvCommand extends BaseCommand {
    enum Action {
        SHOW,
        SET,
        UNSET,
        REPLACE
    }

    @Parameters(index = "0", paramLabel = "ACTION", description = "show, set, unset or replace.")
    Action action = Action.SHOW;

    @Parameters(index = "1", paramLabel = "ENV/INSTANCE", description = "The instance.")
    @Nullable
    InstanceId instance;

    @Parameters(index = "2..*", paramLabel = "NAME[=VALUE]", description = "What to set or unset.")
    List<String> arguments = new ArrayList<>();

    @Mixin
    ValuesOption values = new ValuesOption();

    @Option(names = "--format", paramLabel = "text|json", order = 11, description = "How to print the result.")
    Console.Format format = Console.Format.TEXT;

    @Mixin
    RenderingOptions library = new RenderingOptions();

    EnvCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        InstanceId id = requireNonNull(instance);
        boolean nothingGiven = arguments.isEmpty() && values.documents.isEmpty();
        return switch (action) {
            case SHOW -> {
                require(nothingGiven, "show takes no values");
                ValuesResult result = AppFeed.showValues(library.library(this), id);
                yield print(result.report(), result.toText(), result.toJson());
            }
            case SET -> {
                require(!nothingGiven, "give NAME=VALUE or --values");
                yield edit(EditRequest.set(library.library(this), id, values.with(arguments)));
            }
            case UNSET -> {
                require(
                        !arguments.isEmpty()
                                && values.documents.isEmpty()
                                && arguments.stream().noneMatch(name -> name.contains("=")),
                        "unset takes names, with no values");
                yield edit(EditRequest.unset(library.library(this), id, arguments));
            }
            case REPLACE -> edit(EditRequest.replace(library.library(this), id, values.with(arguments)));
        };
    }

    private int edit(EditRequest request) {
        EditResult result = AppFeed.editValues(request);
        return print(result.report(), result.report().succeeded() ? result.toText() : "", result.toJson());
    }

    private int print(Report report, String text, String json) {
        return format == Console.Format.TEXT
                ? console.result(report, text)
                : console.result(report, report.succeeded() ? json : report.toJson());
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw values.wrongUsage(otherwise);
        }
    }
}
