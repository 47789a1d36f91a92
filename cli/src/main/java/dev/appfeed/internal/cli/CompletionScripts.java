package dev.appfeed.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Writes the shells' completion from the commands themselves, during the build. picocli's own script offers values in
 * capitals, and gives zsh no descriptions.
 */
public final class CompletionScripts {
    private CompletionScripts() {}

    /** Takes the archive's {@code share} folder. */
    public static void main(String[] args) throws IOException {
        Path bash = Files.createDirectories(Path.of(args[0], "bash-completion", "completions"));
        Path zsh = Files.createDirectories(Path.of(args[0], "zsh", "site-functions"));
        List<CommandSpec> programs =
                Programs.NAMES.stream().map(Programs::model).toList();
        for (CommandSpec program : programs) {
            Files.writeString(bash.resolve(program.name()), BashCompletion.of(program));
            Files.writeString(zsh.resolve("_" + program.name()), ZshCompletion.of(program));
        }
    }
}
