package dev.appfeed.internal.model;

import dev.appfeed.feed.Release;
import java.util.List;

/**
 * One app, as far as it could be read. If reading reported an error, parts are blank and it is good only for finding
 * more problems.
 *
 * @param architectures none if its kind does not say
 * @param variablesKnown false if the list of variables could not be read, so that no name can be called undeclared
 */
public record App(
        String name,
        String kind,
        String version,
        Listing listing,
        List<String> architectures,
        Release.Requirements requirements,
        List<Variable> variables,
        boolean variablesKnown,
        List<Dependency> dependencies,
        Platform platform,
        Recipe recipe) {

    public List<String> variableNames() {
        return variables.stream().map(Variable::name).toList();
    }
}
