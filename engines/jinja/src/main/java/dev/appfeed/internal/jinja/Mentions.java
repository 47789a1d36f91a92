package dev.appfeed.internal.jinja;

import dev.appfeed.internal.jinja.syntax.Expression;
import dev.appfeed.internal.jinja.syntax.Node;
import dev.appfeed.internal.jinja.syntax.Statement;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names that one scope mentions, leaving out the scopes inside it.
 *
 * <p>Jinja2 settles what a name means for a whole scope at once. If the first mention is an assignment that always
 * runs, the scope <em>claims</em> the name: it is undefined until then, even in a loop or macro that stands earlier,
 * and even if there is a variable of that name.
 */
final class Mentions {
    private final Map<String, Boolean> claims = new HashMap<>();
    private final Set<String> assigned = new HashSet<>();

    boolean contains(String name) {
        return claims.containsKey(name);
    }

    boolean claims(String name) {
        return claims.getOrDefault(name, false);
    }

    boolean assigns(String name) {
        return assigned.contains(name);
    }

    Mentions assign(Collection<String> names) {
        names.forEach(name -> claims.putIfAbsent(name, true));
        assigned.addAll(names);
        return this;
    }

    Mentions addAll(List<? extends Node> nodes) {
        nodes.forEach(this::add);
        return this;
    }

    private void add(@Nullable Node node) {
        if (node instanceof Expression.Name name) {
            claims.putIfAbsent(name.name(), false);
        } else if (node instanceof Expression || node instanceof Statement.Print) {
            addAll(node.children());
        } else if (node instanceof Statement.If statement) {
            addArms(statement.arms());
        } else if (node instanceof Statement.Assign assignment) {
            addAll(assignment.children()).assign(assignment.target().names());
        } else if (node instanceof Statement.AssignBlock block) {
            add(block.target().read());
            assign(block.target().names());
        } else if (node instanceof Statement.Macro macro) {
            assign(List.of(macro.name()));
        } else if (node instanceof Statement.OtherFile tag) {
            addAll(tag.children()).assign(tag.names());
        } else if (node instanceof Statement.For loop) {
            add(loop.items());
        } else if (node instanceof Statement.With with) {
            with.bindings().forEach(binding -> add(binding.value()));
        } else if (node instanceof Statement.CallBlock block) {
            add(block.call());
        } else if (node instanceof Statement.FilterBlock block) {
            add(block.filters());
        }
    }

    /**
     * Jinja2 sees an {@code if} as three parts: the first arm, all elifs together, and the else. The scope claims a
     * name if all three assign it and the else claims it.
     */
    private void addArms(List<Statement.If.Clause> arms) {
        add(arms.get(0).condition());
        Mentions first = new Mentions().addAll(arms.get(0).body());
        Mentions middle = new Mentions();
        for (Statement.If.Clause arm : arms.subList(1, arms.size() - 1)) {
            middle.add(arm.condition());
            middle.addAll(arm.body());
        }
        Mentions last = new Mentions().addAll(arms.get(arms.size() - 1).body());
        for (Mentions part : List.of(first, middle, last)) {
            for (String name : part.claims.keySet()) {
                claims.putIfAbsent(name, first.assigns(name) && middle.assigns(name) && last.claims(name));
            }
            assigned.addAll(part.assigned);
        }
    }
}
