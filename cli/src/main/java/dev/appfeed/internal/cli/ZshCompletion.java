package dev.appfeed.internal.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** One program's completion function for zsh, with descriptions. */
final class ZshCompletion {
    private static final String WITH_COMMANDS = """
            local curcontext=$curcontext state state_descr line
            local -A opt_args
            local -a subcommands=(
            %s)

            %s
            case $state in
              command) _describe command subcommands ;;
              arguments)
                case $words[1] in
            %s    esac
                ;;
            esac
            """;

    private ZshCompletion() {}

    static String of(CommandSpec program) {
        String head = "#compdef " + program.name() + "\n# Generated from the program's commands.\n\n";
        if (program.subcommands().isEmpty()) {
            return head + call("_arguments", specifications(program), "") + "\n";
        }
        var names = new StringBuilder();
        var cases = new StringBuilder();
        program.subcommands().forEach((name, subcommand) -> {
            CommandSpec command = subcommand.getCommandSpec();
            String summary = firstSentence(command.usageMessage().description());
            names.append("  " + quoted(name + ":" + summary) + "\n");
            cases.append("      " + name + ")\n" + call("_arguments", specifications(command), "        ") + " ;;\n");
        });
        List<String> own = new ArrayList<>(specifications(program));
        own.addAll(List.of("1: :->command", "*:: :->arguments"));
        return head + WITH_COMMANDS.formatted(names, call("_arguments -C", own, ""), cases);
    }

    private static List<String> specifications(CommandSpec command) {
        var specifications = new ArrayList<String>();
        for (OptionSpec option : CompletionCandidates.options(command)) {
            String help = "[" + firstSentence(option.description()).replaceAll("[\\[\\]:\\\\]", "\\\\$0") + "]";
            for (String name : option.names()) {
                String repeatable = option.isMultiValue() ? "*" : "";
                specifications.add(
                        CompletionCandidates.takesValue(option)
                                ? repeatable + name + "=" + help + value(command, option)
                                : name + help);
            }
        }
        for (PositionalParamSpec parameter : command.positionalParameters()) {
            specifications.add((parameter.isMultiValue() ? "*" : "") + value(command, parameter));
        }
        return specifications;
    }

    private static String value(CommandSpec command, ArgSpec argument) {
        CompletionCandidates candidates = CompletionCandidates.of(command, argument);
        String words = String.join(" ", candidates.words());
        String action = switch (candidates.source()) {
            case WORDS -> argument.splitRegex().equals(",") ? "_sequence compadd - " + words : "(" + words + ")";
            case FOLDERS -> "_files -/";
            case FILES -> "_files";
            case NONE -> " ";
        };
        return ":" + argument.paramLabel().replace(":", "\\:") + ":" + action;
    }

    private static String call(String function, List<String> arguments, String indent) {
        var call = new StringBuilder(indent + function);
        arguments.forEach(argument -> call.append(" \\\n" + indent + "  " + quoted(argument)));
        return call.toString();
    }

    private static String firstSentence(String[] description) {
        return String.join(" ", description)
                .replace("%n", " ")
                .replaceFirst("(?s)\\.(\\s.*)?$", "")
                .strip();
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
