package dev.appfeed.internal.jinja;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What is known about the names of one scope at the point that {@link NameAnalysis} has reached. */
final class StaticScope {
    /** How a scope relates to the scope that encloses it. */
    enum Nesting {
        INLINE,
        /** The scope of a macro, which may run after any assignment in the enclosing scope. */
        DEFERRED,
        /** The scope of a block. Jinja2 compiles it separately, and passes it the outer names as variables. */
        BLOCK
    }

    private final Nesting nesting;
    private final @Nullable StaticScope outer;
    private final Mentions mentions;

    /** What has been bound on the way here: a layer for each open arm of an if, innermost first, and one for the rest. */
    private final Deque<Bound> layers = new ArrayDeque<>(List.of(new Bound()));

    private record Bound(Set<String> certain, Set<String> possible) {
        Bound() {
            this(new HashSet<>(), new HashSet<>());
        }
    }

    StaticScope(Nesting nesting, @Nullable StaticScope outer, Mentions mentions) {
        this.nesting = nesting;
        this.outer = outer;
        this.mentions = mentions;
    }

    void bind(Collection<String> names) {
        layers.element().certain().addAll(names);
        layers.element().possible().addAll(names);
    }

    /** Follows alternatives of which exactly one runs. Afterwards, only what all of them bind is certain. */
    <T> void followEach(List<T> arms, Consumer<T> follow) {
        List<Bound> outcomes = new ArrayList<>();
        for (T arm : arms) {
            layers.push(new Bound());
            follow.accept(arm);
            outcomes.add(layers.pop());
        }
        Set<String> always = new HashSet<>(outcomes.get(0).certain());
        for (Bound outcome : outcomes) {
            always.retainAll(outcome.certain());
            layers.element().possible().addAll(outcome.possible());
        }
        bind(always);
    }

    boolean isCertain(String name) {
        return layers.stream().anyMatch(layer -> layer.certain().contains(name))
                || (outer != null && outer.isCertain(name));
    }

    boolean isPossible(String name) {
        return isPossible(name, false);
    }

    private boolean isPossible(String name, boolean later) {
        return (later
                        ? mentions.assigns(name)
                        : layers.stream().anyMatch(layer -> layer.possible().contains(name)))
                || (outer != null && outer.isPossible(name, later || nesting == Nesting.DEFERRED));
    }

    boolean isMentioned(String name) {
        return outermostToMention(name) != null;
    }

    boolean isClaimed(String name) {
        StaticScope decider = outermostToMention(name);
        return decider != null && decider.mentions.claims(name);
    }

    private @Nullable StaticScope outermostToMention(String name) {
        StaticScope further = outer == null || nesting == Nesting.BLOCK ? null : outer.outermostToMention(name);
        return further == null && mentions.contains(name) ? this : further;
    }

    boolean isInBlock() {
        return nesting == Nesting.BLOCK || (outer != null && outer.isInBlock());
    }

    /** The scope that an unscoped block in this scope reads: the top level, or the enclosing block's context. */
    StaticScope context() {
        if (outer == null) {
            return this;
        }
        return nesting == Nesting.BLOCK ? outer : outer.context();
    }
}
