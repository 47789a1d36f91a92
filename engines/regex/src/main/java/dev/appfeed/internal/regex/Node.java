package dev.appfeed.internal.regex;

import java.util.List;

/** A pattern's syntax tree. Flags are already applied to the leaves. */
sealed interface Node {
    Width width();

    record OneOf(CharacterSet set) implements Node {
        @Override
        public Width width() {
            return Width.ONE;
        }
    }

    record At(Anchor anchor) implements Node {
        @Override
        public Width width() {
            return Width.ZERO;
        }
    }

    record Sequence(List<Node> items) implements Node {
        @Override
        public Width width() {
            Width total = Width.ZERO;
            for (Node item : items) {
                total = total.plus(item.width());
            }
            return total;
        }
    }

    record Alternation(List<Sequence> branches) implements Node {
        @Override
        public Width width() {
            Width either = branches.get(0).width();
            for (Node branch : branches.subList(1, branches.size())) {
                either = either.or(branch.width());
            }
            return either;
        }
    }

    record Repeat(Node body, Quantifier quantifier) implements Node {
        @Override
        public Width width() {
            return body.width().times(quantifier);
        }
    }

    record Capture(int group, Node body, Width width) implements Node {}

    /** A group with flags of its own, which {@link Branches} must not merge with its neighbours. */
    record FlagScope(Node body) implements Node {
        @Override
        public Width width() {
            return body.width();
        }
    }

    record Atomic(Node body) implements Node {
        @Override
        public Width width() {
            return body.width();
        }
    }

    /** Tests the body from {@code behind} code points back, which is 0 for a look-ahead. */
    record Lookaround(Node body, long behind, boolean negated) implements Node {
        @Override
        public Width width() {
            return Width.ZERO;
        }
    }

    record Backreference(int group, Casing casing, Width width) implements Node {}

    record Conditional(int group, Node ifCaptured, Node otherwise) implements Node {
        @Override
        public Width width() {
            return ifCaptured.width().or(otherwise.width());
        }
    }
}
