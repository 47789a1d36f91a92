package dev.appfeed.internal.regex;

import dev.appfeed.internal.regex.CharacterSet.CharacterClass;
import dev.appfeed.internal.regex.CharacterSet.Literal;
import dev.appfeed.internal.regex.ClassMember.Range;
import dev.appfeed.internal.regex.ClassMember.Single;
import java.util.ArrayList;
import java.util.List;

/** Parses a character class whose {@code [} has just been taken. Classes neither nest nor intersect. */
final class ClassParser {
    private final Cursor cursor;
    private final Flags flags;
    private final int start;

    ClassParser(Cursor cursor, Flags flags) {
        this.cursor = cursor;
        this.flags = flags;
        this.start = cursor.offset() - 1;
    }

    CharacterSet parse() throws RegexpException {
        boolean negated = cursor.take("^");
        List<ClassMember> members = new ArrayList<>();
        // A class cannot be empty, so a ] in first place is a member.
        do {
            members.add(memberOrRange());
        } while (!cursor.take("]"));

        CharacterClass parsed = new CharacterClass(members, negated, flags.casing());
        return parsed.members().size() == 1 && members.get(0) instanceof Single only
                ? new Literal(only.codePoint(), negated, flags.casing())
                : parsed;
    }

    private ClassMember memberOrRange() throws RegexpException {
        int rangeStart = cursor.offset();
        ClassMember from = member();
        int afterFrom = cursor.offset();
        if (!cursor.take("-") || cursor.peek() == ']') {
            cursor.rewindTo(afterFrom);
            return from;
        }
        ClassMember to = member();
        if (from instanceof Single first && to instanceof Single last) {
            if (first.codePoint() > last.codePoint()) {
                throw badRange(rangeStart, "runs backwards");
            }
            return new Range(first.codePoint(), last.codePoint());
        }
        throw badRange(rangeStart, "needs one character at each end");
    }

    private ClassMember member() throws RegexpException {
        int codePoint = cursor.take();
        return switch (codePoint) {
            case Cursor.END ->
                throw new RegexpException("the character class has no closing ]", start, "write \\[ for a bracket");
            case '\\' -> new EscapeParser(cursor, flags).insideClass();
            default -> new Single(codePoint);
        };
    }

    private RegexpException badRange(int rangeStart, String error) {
        return new RegexpException(
                "the range " + cursor.textFrom(rangeStart) + " " + error, rangeStart, "write \\- for a hyphen");
    }
}
