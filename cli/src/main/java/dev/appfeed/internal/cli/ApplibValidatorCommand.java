package dev.appfeed.internal.cli;

import dev.appfeed.AppFeed;
import dev.appfeed.api.ValidateRequest;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code applib-validator}, with the flags of the SentinelC tool of that name. */
@Command(name = ApplibValidatorCommand.NAME, description = "Check one app.")
final class ApplibValidatorCommand extends BaseCommand {
    static final String NAME = "applib-validator";

    @Parameters(paramLabel = "APP", description = "The app's name.")
    String app = "";

    @Mixin
    ApplibOptions options = new ApplibOptions();

    ApplibValidatorCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        ValidateRequest request =
                ValidateRequest.of(options.library()).withApps(List.of(app)).withFullHistory(true);
        return console.report(AppFeed.validate(request), Console.Format.TEXT);
    }
}
