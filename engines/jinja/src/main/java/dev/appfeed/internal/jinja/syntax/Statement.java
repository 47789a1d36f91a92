package dev.appfeed.internal.jinja.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Literal text, or a tag with all that it encloses. */
public sealed interface Statement extends Node {
    record Verbatim(Span span) implements Statement {
        @Override
        public List<Node> children() {
            return List.of();
        }
    }

    record Print(Span span, Expression value) implements Statement {
        @Override
        public List<Node> children() {
            return List.of(value);
        }
    }

    /** The last arm is the else, written or not. */
    record If(Span span, List<Clause> arms) implements Statement {
        /** An unwritten else has the tag of the if. */
        public record Clause(Span tag, @Nullable Expression condition, List<Statement> body) {}

        @Override
        public List<Node> children() {
            Children children = new Children();
            arms.forEach(arm -> children.and(arm.condition()).and(arm.body()));
            return children.list();
        }
    }

    record For(
            Span span,
            Target target,
            Expression items,
            @Nullable Expression filter,
            boolean recursive,
            List<Statement> body,
            List<Statement> otherwise)
            implements Statement {
        public static final String LOOP = "loop";

        @Override
        public List<Node> children() {
            return Children.of(items).and(filter).and(body).and(otherwise).list();
        }
    }

    record Assign(Span span, Target target, Expression value) implements Statement {
        @Override
        public List<Node> children() {
            return Children.of(target.read()).and(value).list();
        }
    }

    /** A set block; {@code filters} are applied to a {@link Expression.BodyText}. */
    record AssignBlock(Span span, Target target, Expression filters, List<Statement> body) implements Statement {
        @Override
        public List<Node> children() {
            return Children.of(target.read()).and(filters).and(body).list();
        }
    }

    record FilterBlock(Span span, Expression filters, List<Statement> body) implements Statement {
        @Override
        public List<Node> children() {
            return Children.of(filters).and(body).list();
        }
    }

    record With(Span span, List<Assign> bindings, List<Statement> body) implements Statement {
        @Override
        public List<Node> children() {
            return new Children().and(bindings).and(body).list();
        }
    }

    record Macro(Span span, String name, Routine routine) implements Statement {
        @Override
        public List<Node> children() {
            return new Children().and(routine.fallbacks()).and(routine.body()).list();
        }
    }

    record CallBlock(Span span, Expression.Invocation call, Routine caller) implements Statement {
        @Override
        public List<Node> children() {
            return new Children()
                    .and(caller.fallbacks())
                    .and(call)
                    .and(caller.body())
                    .list();
        }
    }

    record Block(Span span, boolean scoped, boolean required, List<Statement> body) implements Statement {
        @Override
        public List<Node> children() {
            return List.copyOf(body);
        }
    }

    /** An include, import, from or extends, with the names that it would bind. */
    record OtherFile(Span span, String tag, Expression file, List<String> names) implements Statement {
        @Override
        public List<Node> children() {
            return List.of(file);
        }
    }

    /** A tag that Jinja2 lacks; the span is that of its name. */
    record UnknownTag(Span span, String name) implements Statement {
        @Override
        public List<Node> children() {
            return List.of();
        }
    }
}
