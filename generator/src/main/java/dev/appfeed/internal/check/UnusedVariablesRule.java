package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.CheckedApp;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Rule;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Some app of the library must take each name under an environment's {@code variables}. */
final class UnusedVariablesRule implements LibraryRule {
    /** Ends a fact that stands for every name which starts with it. */
    private static final String ANY = "*";

    /** An automatic variable's name is no slip, though its value is not taken. */
    @Override
    public Stream<Fact> factsOf(CheckedApp checked) {
        App app = checked.app();
        String[] taken = Stream.of(
                        app.variables().stream()
                                .map(variable -> Objects.requireNonNullElse(variable.inherits(), variable.name())),
                        app.platform().supplied().stream()
                                .map(own -> own.variable().name()),
                        app.platform().inheritedPrefixes().stream().map(prefix -> prefix + ANY))
                .flatMap(Function.identity())
                .toArray(String[]::new);
        return Stream.of(Fact.of(app, Place.of(""), taken));
    }

    @Override
    public List<Breach> check(Context library) {
        // An app that was not read may take any name.
        if (!library.complete()) {
            return List.of();
        }
        Set<String> taken = library.facts().get().stream()
                .flatMap(fact -> fact.values().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        List<String> prefixes = taken.stream()
                .filter(name -> name.endsWith(ANY))
                .map(name -> name.replace(ANY, ""))
                .toList();
        taken.removeIf(name -> name.endsWith(ANY));
        return library.environments().stream()
                .flatMap(environment -> environment.variables().stream())
                .filter(given ->
                        !taken.contains(given.name()) && prefixes.stream().noneMatch(given.name()::startsWith))
                .map(given -> new Breach(
                        null,
                        new Problem(
                                Rule.VALUE_UNUSED,
                                given.key(),
                                "no app of the library takes " + Messages.name(given.name(), given.key()),
                                Messages.suggest(given.name(), taken, "remove it"))))
                .toList();
    }
}
