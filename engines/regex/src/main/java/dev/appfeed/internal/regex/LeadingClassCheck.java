package dev.appfeed.internal.regex;

import dev.appfeed.internal.regex.CharacterSet.CharacterClass;
import dev.appfeed.internal.regex.ClassMember.Range;
import dev.appfeed.internal.regex.ClassMember.Shorthand;
import dev.appfeed.internal.regex.ClassMember.Single;
import java.util.List;
import java.util.Optional;

/**
 * Reproduces a quirk of Python's search. If a pattern begins with a class, Python skips to the characters in that
 * class, but reads it with the global flags. So {@code (?a:\W)} finds only what is also a Unicode {@code \W}.
 */
final class LeadingClassCheck {
    private LeadingClassCheck() {}

    static Node addTo(Node root, boolean globallyAscii) {
        Optional<CharacterClass> leading = leadingClass(root).filter(found -> !dependsOnCase(found));
        if (leading.isEmpty()) {
            return root;
        }
        List<ClassMember> members = leading.get().members().stream()
                .map(member -> member instanceof Shorthand shorthand
                        ? new Shorthand(shorthand.category(), shorthand.negated(), globallyAscii)
                        : member)
                .toList();
        if (members.equals(leading.get().members())) {
            return root;
        }
        Node reread = new Node.OneOf(new CharacterClass(members, leading.get().negated(), Casing.EXACT));
        return new Node.Sequence(List.of(new Node.Lookaround(reread, 0, false), root));
    }

    private static Optional<CharacterClass> leadingClass(Node node) {
        if (node instanceof Node.Sequence sequence && !sequence.items().isEmpty()) {
            return leadingClass(sequence.items().get(0));
        } else if (node instanceof Node.Capture capture) {
            return leadingClass(capture.body());
        } else if (node instanceof Node.FlagScope scope) {
            return leadingClass(scope.body());
        } else if (node instanceof Node.OneOf one && one.set() instanceof CharacterClass found) {
            return Optional.of(found);
        }
        return Optional.empty();
    }

    private static boolean dependsOnCase(CharacterClass found) {
        Casing casing = found.casing();
        return casing != Casing.EXACT && found.members().stream().anyMatch(member -> dependsOnCase(member, casing));
    }

    private static boolean dependsOnCase(ClassMember member, Casing casing) {
        if (member instanceof Range range) {
            return !Character.isBmpCodePoint(range.last()) || casing.affects(range);
        }
        return member instanceof Single single && casing.affects(new Range(single.codePoint(), single.codePoint()));
    }
}
