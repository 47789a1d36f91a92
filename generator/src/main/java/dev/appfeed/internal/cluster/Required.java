package dev.appfeed.internal.cluster;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Spelling;
import dev.appfeed.internal.syntax.yaml.Mapping;
import java.util.List;

/** Checks for a field that must be there, or must be one of a few words. */
final class Required {
    private Required() {}

    /** A misspelt key is reported as an unknown field, and not here again. */
    static void field(Mapping item, String key, Rule rule, Problems problems) {
        List<String> others = item.entries().stream()
                .map(Mapping.Entry::name)
                .filter(name -> !name.equals(key))
                .toList();
        if (item.get(key).isEmpty() && Spelling.nearest(key, others).isEmpty()) {
            problems.add(rule, item.span(), "this item has no " + key, "add it; each \"- \" starts a new item");
        }
    }

    /** Empty text is Kubernetes' default. */
    static void oneOf(Mapping owner, String key, List<String> words, Rule rule, Deployed deployed, Problems problems) {
        deployed.known(owner, key)
                .filter(word -> !word.text().isEmpty() && !words.contains(word.text()))
                .ifPresent(word -> problems.add(
                        rule,
                        word.span(),
                        Messages.quoted(word.text()) + " is not a valid " + key,
                        Messages.suggest(word.text(), words)));
    }
}
