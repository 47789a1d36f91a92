package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.python.PyStr;
import dev.appfeed.internal.jinja.syntax.Expression;
import dev.appfeed.internal.jinja.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds what Jinja2's immutable sandbox refuses, though a plain environment renders it. */
final class Sandbox {
    private static final Set<String> MUTATORS = Set.of(
            "append",
            "clear",
            "extend",
            "insert",
            "pop",
            "popitem",
            "remove",
            "reverse",
            "setdefault",
            "sort",
            "update");

    private Sandbox() {}

    /** Only lists and dicts have methods of these names, so the name alone decides. */
    static List<TemplateError> refusals(List<Statement> body) {
        var errors = new ArrayList<TemplateError>();
        body.forEach(statement -> statement.walk(node -> {
            if (node instanceof Expression.Invocation call) {
                methodName(call.callee().withoutParentheses())
                        .filter(MUTATORS::contains)
                        .ifPresent(
                                name -> errors.add(
                                        TemplateError.at(
                                                call.span(),
                                                TemplateError.Kind.SANDBOX,
                                                "`" + name
                                                        + "` changes a list or a dict, which sandboxed controllers refuse",
                                                "make a new one instead, as in `{% set ns.items = ns.items + [x] %}` with a `namespace`")));
            }
        }));
        return errors;
    }

    private static Optional<String> methodName(Expression callee) {
        if (callee instanceof Expression.Attribute attribute) {
            return Optional.of(attribute.name());
        }
        return callee instanceof Expression.Item item
                        && item.key() instanceof Expression.Constant key
                        && key.value() instanceof PyStr name
                ? Optional.of(name.value())
                : Optional.empty();
    }
}
