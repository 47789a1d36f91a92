package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.syntax.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A template's tree, and all that is known about it before it runs. */
record Program(String source, List<Statement> body, NameAnalysis names, Branches branches, StaticChecks checks) {
    static Program analyse(String source, List<Statement> body) {
        return new Program(source, body, new NameAnalysis(body), new Branches(source, body), new StaticChecks(body));
    }

    List<TemplateError> errors() {
        return Stream.concat(checks.errors().stream(), names.errors().stream())
                .sorted(Comparator.comparingInt(TemplateError::start))
                .toList();
    }
}
