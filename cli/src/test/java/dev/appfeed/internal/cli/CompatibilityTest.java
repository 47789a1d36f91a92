package dev.appfeed.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The released commands and flags may only grow. CONTRIBUTING.md says how a release adds to the list. */
class CompatibilityTest {
    @Test
    void keepsTheCommandsAndFlags() throws IOException {
        var current = new TreeSet<String>();
        Programs.NAMES.forEach(program -> describe(Programs.model(program), current));
        Files.write(Files.createDirectories(Path.of("target/compatibility")).resolve("commands.txt"), current);

        assertThat(Files.readAllLines(Path.of("src/test/compatibility/commands.txt")))
                .isNotEmpty()
                .filteredOn(released -> !current.contains(released))
                .as("released, but now missing")
                .isEmpty();
    }

    private static void describe(CommandSpec command, Set<String> lines) {
        String name = command.qualifiedName();
        lines.add(name);
        for (OptionSpec option : command.options()) {
            for (String flag : option.names()) {
                describe(name + " " + flag + (option.arity().max() > 0 ? " VALUE" : ""), option, lines);
            }
        }
        for (PositionalParamSpec argument : command.positionalParameters()) {
            describe(name + " argument " + argument.index().min(), argument, lines);
        }
        command.subcommands().values().forEach(subcommand -> describe(subcommand.getCommandSpec(), lines));
    }

    private static void describe(String name, ArgSpec argument, Set<String> lines) {
        lines.add(name);
        if (!argument.required()) {
            lines.add(name + " is optional");
        }
        if (argument.isMultiValue()) {
            lines.add(name + " is repeatable");
        }
    }
}
