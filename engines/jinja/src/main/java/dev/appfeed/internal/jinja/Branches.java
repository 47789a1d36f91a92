package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.python.Numbers;
import dev.appfeed.internal.jinja.python.PyNumber;
import dev.appfeed.internal.jinja.syntax.Expression;
import dev.appfeed.internal.jinja.syntax.Node;
import dev.appfeed.internal.jinja.syntax.ParseError;
import dev.appfeed.internal.jinja.syntax.Span;
import dev.appfeed.internal.jinja.syntax.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers the branches of a template, each before those inside it. */
final class Branches {
    /** Each arm keeps a copy of its condition, and conditions can nest. */
    private static final int MAX_CONDITION_CHARS = 1_000_000;

    private final String source;
    private final List<Branch> branches = new ArrayList<>();
    private final IdentityHashMap<Node, Integer> ids = new IdentityHashMap<>();

    private int conditionChars;

    Branches(String source, List<Statement> body) {
        this.source = source;
        visitAll(body, null);
    }

    List<Branch> all() {
        return Collections.unmodifiableList(branches);
    }

    int idOf(Node branch) {
        return Objects.requireNonNull(ids.get(branch));
    }

    private void visitAll(List<? extends Node> nodes, @Nullable ArmRef parent) {
        for (Node node : nodes) {
            visit(node, parent);
        }
    }

    private void visit(@Nullable Node node, @Nullable ArmRef parent) {
        if (node instanceof Statement.If statement) {
            List<Statement.If.Clause> arms = statement.arms();
            int id = add(
                    node,
                    parent,
                    arms.stream().map(arm -> arm(arm.tag(), arm.condition())).toList());
            for (int index = 0; index < arms.size(); index++) {
                visit(arms.get(index).condition(), parent);
                visitAll(arms.get(index).body(), new ArmRef(id, index));
            }
        } else if (node instanceof Expression.Conditional inline) {
            int id = add(
                    node, parent, List.of(arm(inline.ifClause(), inline.condition()), arm(inline.elseClause(), null)));
            visit(inline.then(), new ArmRef(id, 0));
            visit(inline.condition(), parent);
            visit(inline.otherwise(), new ArmRef(id, 1));
        } else if (node instanceof Statement.For loop) {
            Span otherwise = loop.otherwise().isEmpty()
                    ? loop.span()
                    : loop.otherwise().get(0).span();
            int id = add(node, parent, List.of(arm(loop.span(), loop.items()), arm(otherwise, null)));
            visit(loop.items(), parent);
            visit(loop.filter(), parent);
            visitAll(loop.body(), new ArmRef(id, 0));
            visitAll(loop.otherwise(), new ArmRef(id, 1));
        } else if (node != null) {
            visitAll(node.children(), parent);
        }
    }

    private int add(Node node, @Nullable ArmRef parent, List<Branch.Arm> arms) {
        int id = branches.size();
        ids.put(node, id);
        branches.add(new Branch(id, parent, arms));
        return id;
    }

    private Branch.Arm arm(Span span, @Nullable Expression condition) {
        if (condition == null) {
            return new Branch.Arm(span.start(), span.end(), null, Set.of(), List.of());
        }
        conditionChars += condition.span().end() - condition.span().start();
        if (conditionChars > MAX_CONDITION_CHARS) {
            throw ParseError.limit(span, "the template's conditions have more characters", MAX_CONDITION_CHARS);
        }
        Set<String> names = new LinkedHashSet<>();
        List<Value> constants = new ArrayList<>();
        collect(condition, names, constants);
        return new Branch.Arm(
                span.start(),
                span.end(),
                condition.span().in(source),
                Collections.unmodifiableSet(names),
                List.copyOf(constants));
    }

    private static void collect(Node node, Set<String> names, List<Value> constants) {
        if (node instanceof Expression.Name name) {
            names.add(name.name());
        } else if (node instanceof Expression.Constant constant) {
            Values.toConstant(constant.value()).ifPresent(constants::add);
        } else if (node instanceof Expression.Signed signed
                && signed.operand() instanceof Expression.Constant constant
                && constant.value() instanceof PyNumber number) {
            Values.toConstant(Numbers.signed(number, signed.minus())).ifPresent(constants::add);
        } else {
            node.children().forEach(child -> collect(child, names, constants));
        }
    }
}
