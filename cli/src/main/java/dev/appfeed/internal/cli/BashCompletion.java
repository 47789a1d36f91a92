package dev.appfeed.internal.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** One program's completion for bash 3.2 and later. It does not need the package bash-completion. */
final class BashCompletion {
    private static final String SCRIPT = """
            # Completion of @program@ for bash, generated from its commands.

            # Sets what to offer after "COMMAND:OPTION", for "COMMAND:POSITION", or as the options, for "COMMAND:-".
            # Fails for an option that takes no value.
            @function@_offer() {
              case $1 in
            @cases@    *) return 1 ;;
              esac
            }

            @function@() {
              local current=$2 command= position=0 option= offer= word i
              for ((i = 1; i < COMP_CWORD; i++)); do
                word=${COMP_WORDS[i]}
                # bash splits words at these two. They go on with the value before, or start an option's.
                if [[ $word == [=:] ]]; then
                  option=value
                  [[ $word == = && ${COMP_WORDS[i - 1]} == -* ]] && option=${COMP_WORDS[i - 1]}
                elif [[ $option ]]; then
                  option=
                elif [[ $word == -* ]]; then
                  @function@_offer "$command:$word" && option=$word
                elif [[ ! $command ]] && @function@_offer "$word:-"; then
                  command=$word
                else
                  position=$((position + 1))
                fi
              done
              [[ ! $option && $current == -* ]] && option=-
              offer=
              @function@_offer "$command:${option:-$position}"

              COMPREPLY=()
              if [[ $offer == -[df] ]]; then
                compopt -o filenames 2>/dev/null
                while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen "$offer" -- "$current")
              else
                local listed=${current%"${current##*,}"}
                while IFS= read -r word; do COMPREPLY+=("$listed$word"); done < <(compgen -W "$offer" -- "${current##*,}")
              fi
            }

            complete -F @function@ @program@
            """;

    private BashCompletion() {}

    static String of(CommandSpec program) {
        var cases = new StringBuilder(cases("", program));
        if (!program.subcommands().isEmpty()) {
            cases.append(
                    offer(List.of(":0"), String.join(" ", program.subcommands().keySet())));
        }
        program.subcommands().forEach((name, command) -> cases.append(cases(name, command.getCommandSpec())));
        return SCRIPT.replace("@cases@", cases)
                .replace("@function@", "_" + program.name().replace('-', '_'))
                .replace("@program@", program.name());
    }

    private static String cases(String name, CommandSpec command) {
        List<OptionSpec> options = CompletionCandidates.options(command);
        var cases = new StringBuilder(offer(
                List.of(name + ":-"),
                options.stream().map(OptionSpec::longestName).collect(joining(" "))));
        for (OptionSpec option : options) {
            if (CompletionCandidates.takesValue(option)) {
                List<String> keys =
                        Stream.of(option.names()).map(each -> name + ":" + each).toList();
                cases.append(offer(keys, text(CompletionCandidates.of(command, option))));
            }
        }
        for (PositionalParamSpec parameter : command.positionalParameters()) {
            cases.append(offer(
                    List.of(name + ":" + parameter.index().min()), text(CompletionCandidates.of(command, parameter))));
        }
        return cases.toString();
    }

    private static String offer(List<String> keys, String offer) {
        return "    " + String.join(" | ", keys) + ") offer='" + offer + "' ;;\n";
    }

    private static String text(CompletionCandidates candidates) {
        return switch (candidates.source()) {
            case WORDS, NONE -> String.join(" ", candidates.words());
            case FOLDERS -> "-d";
            case FILES -> "-f";
        };
    }
}
