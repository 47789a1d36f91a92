package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.jinja.Read;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.model.Variable;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import java.util.HashSet;
import java.util.List;

/** The names that a template reads must be exactly the app's variables. */
final class TemplateNamesRule {
    private TemplateNamesRule() {}

    static void check(App app, PodTemplate template, Problems problems) {
        List<String> declared = app.variableNames();
        var unused = new HashSet<>(declared);
        var settled = new HashSet<>(declared);
        for (Read read : template.jinja().reads()) {
            unused.remove(read.name());
            if (app.variablesKnown() && !read.optional() && settled.add(read.name())) {
                problems.add(
                        Rule.TEMPLATE_UNDECLARED,
                        template.source().span(read.start(), read.end()),
                        Messages.quoted(read.name()) + " is not a variable of this app",
                        Messages.suggest(read.name(), declared, "declare it under `vars` in " + app.name() + ".yml"));
            }
        }
        for (Variable variable : app.variables()) {
            if (unused.contains(variable.name())) {
                problems.add(
                        Rule.VARIABLE_UNUSED,
                        variable.at(),
                        "the template never reads " + Messages.quoted(variable.name()),
                        "use it, as in `value: {{ " + variable.name() + " }}`, or remove it");
            }
        }
    }
}
