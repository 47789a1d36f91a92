package dev.appfeed.internal.jinja.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parts of tags that bind names, with the rules on which names may be bound where. */
final class BindingParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final OpenTags open;

    BindingParser(Tokens tokens, ExpressionParser expressions, OpenTags open) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.open = open;
    }

    Target target() {
        return toTarget(expressions.primaries());
    }

    Target targetOrField() {
        if (!tokens.at(Token.Type.NAME) || !tokens.following().is(".")) {
            return target();
        }
        Token namespace = tokens.take();
        tokens.take();
        return new Target.Field(
                new Expression.Name(namespace.span(), namespace.text()),
                tokens.expectName().text());
    }

    String name() {
        return toTarget(OperandParser.nameOrConstant(tokens.expectName()))
                .names()
                .get(0);
    }

    List<Routine.Parameter> parameters() {
        Map<String, Routine.Parameter> parameters = new LinkedHashMap<>();
        boolean optional = false;
        tokens.expect("(");
        while (!tokens.skip(")")) {
            if (!parameters.isEmpty()) {
                tokens.expect(",");
            }
            Span span = tokens.current().span();
            String name = name();
            if (name.equals(Routine.CALLER)) {
                throw ParseError.unsupported(span, "a parameter named `caller`", "leave it out: a call block sets it");
            }
            Expression fallback = tokens.skip("=") ? expressions.expression() : null;
            if (optional && fallback == null) {
                throw new ParseError(span, "`" + name + "` has no default but follows one that has", "move it forward");
            }
            optional = fallback != null;
            if (parameters.put(name, new Routine.Parameter(name, fallback)) != null) {
                throw new ParseError(span, "there are two parameters named `" + name + "`", "rename one");
            }
        }
        return List.copyOf(parameters.values());
    }

    /** What follows the file in an include, import, from or extends; gives the names that it binds. */
    List<String> importedNames(String tag) {
        List<String> names = new ArrayList<>();
        if (tag.equals("import")) {
            tokens.expect("as");
            names.add(name());
        } else if (tag.equals("from")) {
            tokens.expect("import");
            do {
                String name = name();
                names.add(tokens.skip("as") ? name() : name);
            } while (tokens.skip(","));
        }
        while (tokens.at(Token.Type.NAME)) {
            tokens.take();
        }
        return names;
    }

    private Target toTarget(Expression written) {
        Expression bare = written.withoutParentheses();
        if (bare instanceof Expression.TupleOf tuple) {
            return new Target.Unpacking(
                    tuple.items().stream().map(this::toTarget).toList());
        }
        if (!(bare instanceof Expression.Name variable)) {
            throw new ParseError(written.span(), "only a name can be assigned to", null);
        }
        String name = variable.name();
        if (name.equals(Statement.For.LOOP) && open.count("for") > 0) {
            throw new ParseError(written.span(), "`loop` is reserved inside a loop", "choose another name");
        }
        // Rebinding one of these changes whether Jinja2 provides it, in ways that depend on its order of compiling.
        boolean inRoutine = open.count("macro") + open.count("call") > 0;
        if (name.equals("self") || name.equals("super") || (inRoutine && Routine.IMPLICIT_NAMES.contains(name))) {
            throw ParseError.unsupported(written.span(), "binding the name `" + name + "` here", "choose another name");
        }
        return new Target.Variable(name);
    }
}
