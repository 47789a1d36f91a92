package dev.appfeed.internal.check;

import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.CheckedApp;
import dev.appfeed.internal.model.Environment;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Rule;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule across apps. It notes a few facts about each app, and then judges those alone. So a build can keep the facts of
 * an app that has not changed, and a review can tell whether it needs the apps that a change does not touch.
 */
public interface LibraryRule {
    /**
     * Something that the rule needs to know of one app.
     *
     * @param at where to report a problem with it
     */
    record Fact(String app, List<String> values, Place.Fixed at) {
        public static Fact of(App app, Place at, String... values) {
            return new Fact(app.name(), List.of(values), at.fixed());
        }

        public Breach breach(Rule rule, String message, String hint) {
            return new Breach(app, new Problem(rule, at, message, hint));
        }
    }

    /** A problem of an app, or with null of the library itself. */
    record Breach(@Nullable String app, Problem problem) {}

    /**
     * What a rule can see.
     *
     * @param facts this rule's, in the order of the apps' names; asking for them may check more apps
     * @param complete whether the whole library is being checked, and all of each app could be read
     * @param appNames all of the library's, sorted
     */
    record Context(
            Supplier<List<Fact>> facts, boolean complete, List<String> appNames, List<Environment> environments) {}

    Stream<Fact> factsOf(CheckedApp app);

    List<Breach> check(Context library);
}
