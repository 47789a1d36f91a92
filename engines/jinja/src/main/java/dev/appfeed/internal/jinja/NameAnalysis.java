package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.builtins.Globals;
import dev.appfeed.internal.jinja.python.PyError;
import dev.appfeed.internal.jinja.syntax.Expression;
import dev.appfeed.internal.jinja.syntax.Node;
import dev.appfeed.internal.jinja.syntax.Routine;
import dev.appfeed.internal.jinja.syntax.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out, for each read of a name, whether it can reach a variable. */
final class NameAnalysis {
    private final List<Read> reads = new ArrayList<>();
    private final List<TemplateError> errors = new ArrayList<>();
    private final BitSet claimed = new BitSet();
    private final BitSet rejected = new BitSet();

    NameAnalysis(List<Statement> body) {
        visitAll(body, new StaticScope(StaticScope.Nesting.INLINE, null, new Mentions().addAll(body)));
        reads.sort(Comparator.comparingInt(Read::start));
    }

    List<Read> reads() {
        return Collections.unmodifiableList(reads);
    }

    List<TemplateError> errors() {
        return errors;
    }

    /** Whether only the template's own assignments can give this read a value; see {@link Mentions}. */
    boolean isClaimed(Expression.Name name) {
        return claimed.get(name.span().start());
    }

    boolean rejects(Expression.Name name) {
        return rejected.get(name.span().start());
    }

    private void visitAll(List<? extends Node> nodes, StaticScope scope) {
        for (Node node : nodes) {
            visit(node, scope);
        }
    }

    private void visit(@Nullable Node node, StaticScope scope) {
        if (node instanceof Expression.Name name) {
            read(name, scope);
        } else if (node instanceof Statement.If statement) {
            visitArms(statement.arms(), scope);
        } else if (node instanceof Statement.For loop) {
            visitLoop(loop, scope);
        } else if (node instanceof Statement.Assign assignment) {
            visitAll(assignment.children(), scope);
            scope.bind(assignment.target().names());
        } else if (node instanceof Statement.AssignBlock block) {
            visitAssignBlock(block, scope);
        } else if (node instanceof Statement.FilterBlock block) {
            visit(block.filters(), visitInner(List.of(), block.body(), scope));
        } else if (node instanceof Statement.With with) {
            with.bindings().forEach(binding -> visit(binding.value(), scope));
            List<String> names = with.bindings().stream()
                    .flatMap(binding -> binding.target().names().stream())
                    .toList();
            visitInner(names, with.body(), scope);
        } else if (node instanceof Statement.Macro macro) {
            scope.bind(List.of(macro.name()));
            visitRoutine(macro.routine(), StaticScope.Nesting.DEFERRED, scope);
        } else if (node instanceof Statement.CallBlock block) {
            visit(block.call(), scope);
            visitRoutine(block.caller(), StaticScope.Nesting.INLINE, scope);
        } else if (node instanceof Statement.Block block) {
            visitScope(StaticScope.Nesting.BLOCK, List.of(), block.body(), block.scoped() ? scope : scope.context());
        } else if (node instanceof Statement.OtherFile tag) {
            visit(tag.file(), scope);
            scope.bind(tag.names());
        } else if (node != null) {
            visitAll(node.children(), scope);
        }
    }

    private void read(Expression.Name read, StaticScope scope) {
        String name = read.name();
        if (name.equals("self") || (name.equals("super") && scope.isInBlock())) {
            reject(read, PyError.unsupported("`" + name + "`").reason(), "put text that is needed twice in a macro");
        } else if (scope.isClaimed(name)) {
            claimed.set(read.span().start());
        } else if (!scope.isCertain(name)) {
            boolean optional = scope.isPossible(name) || Globals.find(name) != null;
            reads.add(new Read(name, read.span().start(), read.span().end(), optional));
        }
    }

    private void reject(Expression.Name read, String message, String hint) {
        rejected.set(read.span().start());
        errors.add(TemplateError.at(read.span(), TemplateError.Kind.UNSUPPORTED, message, hint));
    }

    private void visitArms(List<Statement.If.Clause> arms, StaticScope scope) {
        scope.followEach(arms, arm -> {
            visit(arm.condition(), scope);
            visitAll(arm.body(), scope);
        });
    }

    private void visitLoop(Statement.For loop, StaticScope scope) {
        visit(loop.items(), scope);
        List<String> names = new ArrayList<>(loop.target().names());
        if (loop.filter() != null) {
            visitInner(names, List.of(loop.filter()), scope);
        }
        names.add(Statement.For.LOOP);
        visitInner(names, loop.body(), scope);
        visitInner(List.of(), loop.otherwise(), scope);
    }

    private void visitAssignBlock(Statement.AssignBlock block, StaticScope scope) {
        visit(block.target().read(), scope);
        StaticScope inner = visitInner(List.of(), block.body(), scope);
        block.filters().walk(node -> {
            if (node instanceof Expression.Name name && !inner.isMentioned(name.name())) {
                reject(
                        name,
                        "a name that only the filter of a set block uses does not compile in Jinja2",
                        "apply the filter in a second `set`");
            }
        });
        visit(block.filters(), inner);
        scope.bind(block.target().names());
    }

    private void visitRoutine(Routine routine, StaticScope.Nesting nesting, StaticScope scope) {
        List<String> names = new ArrayList<>(routine.implicit());
        routine.parameters().forEach(parameter -> names.add(parameter.name()));
        List<Node> nodes = new ArrayList<>(routine.fallbacks());
        nodes.addAll(routine.body());
        visitScope(nesting, names, nodes, scope);
    }

    private StaticScope visitInner(List<String> parameters, List<? extends Node> nodes, StaticScope outer) {
        return visitScope(StaticScope.Nesting.INLINE, parameters, nodes, outer);
    }

    private StaticScope visitScope(
            StaticScope.Nesting nesting, List<String> parameters, List<? extends Node> nodes, StaticScope outer) {
        StaticScope scope = new StaticScope(
                nesting, outer, new Mentions().assign(parameters).addAll(nodes));
        scope.bind(parameters);
        visitAll(nodes, scope);
        return scope;
    }
}
