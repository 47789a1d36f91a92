package dev.appfeed.internal.regex;

import dev.appfeed.internal.regex.CharacterSet.CharacterClass;
import dev.appfeed.internal.regex.CharacterSet.Literal;
import dev.appfeed.internal.regex.Node.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Joins the branches of an alternation, rewriting {@code ab|ac} to {@code a[bc]}. Python does too, and there the
 * rewrite can change a verdict, because a class ignores case differently from a literal.
 */
final class Branches {
    private Branches() {}

    static Sequence join(List<Sequence> branches) {
        if (branches.size() == 1) {
            return branches.get(0);
        }
        int shared = sharedLeaves(branches);
        List<Sequence> rests = branches.stream()
                .map(branch -> new Sequence(
                        branch.items().subList(shared, branch.items().size())))
                .toList();
        List<Node> items = new ArrayList<>(branches.get(0).items().subList(0, shared));
        items.add(asOneClass(rests).orElseGet(() -> new Node.Alternation(rests)));
        return new Sequence(items);
    }

    private static int sharedLeaves(List<Sequence> branches) {
        int shared = 0;
        for (Node item : branches.get(0).items()) {
            int index = shared;
            boolean leaf = item instanceof Node.OneOf || item instanceof Node.At || item instanceof Node.Backreference;
            if (!leaf
                    || !branches.stream()
                            .map(Sequence::items)
                            .allMatch(items ->
                                    index < items.size() && items.get(index).equals(item))) {
                break;
            }
            shared++;
        }
        return shared;
    }

    private static Optional<Node> asOneClass(List<Sequence> branches) {
        List<ClassMember> members = new ArrayList<>();
        Casing casing = Casing.EXACT;
        for (Sequence branch : branches) {
            if (branch.items().size() != 1 || !(branch.items().get(0) instanceof Node.OneOf only)) {
                return Optional.empty();
            }
            if (only.set() instanceof Literal literal && !literal.negated()) {
                members.add(new ClassMember.Single(literal.codePoint()));
                casing = literal.casing();
            } else if (only.set() instanceof CharacterClass listed && !listed.negated()) {
                members.addAll(listed.members());
                casing = listed.casing();
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(new Node.OneOf(new CharacterClass(members, false, casing)));
    }
}
