package dev.appfeed.internal.pipeline;

import dev.appfeed.internal.check.AppResult;
import dev.appfeed.internal.check.LibraryRule;
import dev.appfeed.internal.check.LibraryRule.Breach;
import dev.appfeed.internal.check.LibraryRule.Fact;
import dev.appfeed.internal.check.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Applies the rules across apps to the facts that each rule has noted of them. For one use. */
final class LibraryChecker {
    private final List<LibraryRule> rules;
    private final LibraryContents contents;
    private final List<AppResult> apps;
    private @Nullable List<AppResult> allApps;

    LibraryChecker(Rules rules, LibraryContents contents, List<AppResult> apps) {
        this.rules = rules.library();
        this.contents = contents;
        this.apps = apps;
    }

    List<Breach> check() {
        return eachRule(rule -> check(rule, () -> facts(rule, apps)));
    }

    /**
     * A change that leaves a rule's facts as they were cannot bring an app into conflict with one that it does not touch.
     * Only otherwise is the whole library checked, and then for the breaches that the changed part has a share in.
     */
    List<Breach> checkChange(List<AppResult> before, Supplier<List<AppResult>> wholeLibrary) {
        return eachRule(rule -> {
            List<Fact> own = facts(rule, apps);
            if (contents.selection().everything() || withoutPlaces(own).equals(withoutPlaces(facts(rule, before)))) {
                return check(rule, () -> own);
            }
            Supplier<List<Fact>> all = () -> {
                allApps = Objects.requireNonNullElseGet(allApps, wholeLibrary);
                return facts(rule, allApps);
            };
            Set<Fact> changed = Set.copyOf(own);
            var found = new ArrayList<>(check(rule, all));
            found.removeAll(Set.copyOf(check(
                    rule,
                    () -> all.get().stream()
                            .filter(fact -> !changed.contains(fact))
                            .toList())));
            return found;
        });
    }

    private List<Breach> eachRule(IntFunction<List<Breach>> check) {
        return IntStream.range(0, rules.size())
                .mapToObj(check)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private List<Breach> check(int rule, Supplier<List<Fact>> facts) {
        boolean complete = contents.selection().everything()
                && apps.stream().allMatch(app -> app.summary().complete());
        return rules.get(rule)
                .check(new LibraryRule.Context(
                        facts,
                        complete,
                        contents.library().appNames(),
                        contents.instances().environments()));
    }

    private static List<Fact> facts(int rule, List<AppResult> of) {
        return of.stream()
                .flatMap(app -> app.summary().facts().get(rule).stream())
                .toList();
    }

    private static Set<Map.Entry<String, List<String>>> withoutPlaces(List<Fact> facts) {
        return facts.stream().map(fact -> Map.entry(fact.app(), fact.values())).collect(Collectors.toSet());
    }
}
