package dev.appfeed.internal.regex;

import dev.appfeed.internal.regex.CharacterSet.CharacterClass;
import dev.appfeed.internal.regex.CharacterSet.Literal;
import dev.appfeed.internal.regex.ClassMember.Shorthand;
import dev.appfeed.internal.regex.ClassMember.Single;
import dev.appfeed.internal.regex.Flags.Flag;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses what follows a backslash that has just been taken. */
final class EscapeParser {
    private static final int MAX_OCTAL = 0xFF;

    private final Cursor cursor;
    private final Flags flags;
    private final int start;

    EscapeParser(Cursor cursor, Flags flags) {
        this.cursor = cursor;
        this.flags = flags;
        this.start = cursor.offset() - 1;
    }

    Node outsideClass(Groups groups) throws RegexpException {
        boolean ascii = flags.has(Flag.ASCII);
        int escaped = cursor.takeEscaped();
        return switch (escaped) {
            case 'A' -> new Node.At(Anchor.TEXT_START);
            case 'Z' -> new Node.At(Anchor.TEXT_END);
            case 'b' -> new Node.At(ascii ? Anchor.ASCII_WORD_BOUNDARY : Anchor.WORD_BOUNDARY);
            case 'B' -> new Node.At(ascii ? Anchor.NO_ASCII_WORD_BOUNDARY : Anchor.NO_WORD_BOUNDARY);
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> octalOrBackreference(groups);
            default -> oneOf(member(escaped));
        };
    }

    ClassMember insideClass() throws RegexpException {
        return member(cursor.takeEscaped());
    }

    private Node octalOrBackreference(Groups groups) throws RegexpException {
        cursor.rewindTo(start + 1);
        String octalDigits = cursor.takeUpTo(3, EscapeParser::isOctalDigit);
        if (octalDigits.length() == 3) {
            return oneOf(new Single(octal(octalDigits)));
        }
        cursor.rewindTo(start + 1);
        return groups.backreference(Integer.parseInt(cursor.takeUpTo(2, Cursor::isDigit)), flags.casing(), start);
    }

    private Node oneOf(ClassMember member) {
        return new Node.OneOf(
                member instanceof Single single
                        ? new Literal(single.codePoint(), false, flags.casing())
                        : new CharacterClass(List.of(member), false, flags.casing()));
    }

    private ClassMember member(int escaped) throws RegexpException {
        boolean ascii = flags.has(Flag.ASCII);
        return switch (escaped) {
            case 'd', 'D' -> new Shorthand(Category.DIGIT, escaped == 'D', ascii);
            case 's', 'S' -> new Shorthand(Category.SPACE, escaped == 'S', ascii);
            case 'w', 'W' -> new Shorthand(Category.WORD, escaped == 'W', ascii);
            default -> new Single(codePoint(escaped));
        };
    }

    private int codePoint(int escaped) throws RegexpException {
        return switch (escaped) {
            case 'a' -> 0x07;
            case 'b' -> '\b';
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'v' -> 0x0B;
            case 'x' -> hex(2);
            case 'u' -> hex(4);
            case 'U' -> hex(8);
            case 'N' -> named();
            case '0', '1', '2', '3', '4', '5', '6', '7' ->
                octal(Character.toString(escaped) + cursor.takeUpTo(2, EscapeParser::isOctalDigit));
            default -> {
                if (escaped != '_' && Category.WORD.contains(escaped, true)) {
                    throw new RegexpException("unknown escape " + cursor.textFrom(start), start, hintFor(escaped));
                }
                yield escaped;
            }
        };
    }

    private int hex(int length) throws RegexpException {
        String digits = cursor.takeUpTo(length, HexFormat::isHexDigit);
        if (digits.length() < length) {
            String hint =
                    cursor.peek() == '{' ? "Python has no braces here; write \\xE9, \\u20AC or \\U0001F600" : null;
            throw new RegexpException(
                    "the escape " + cursor.textFrom(start) + " needs " + length + " hex digits", start, hint);
        }
        int codePoint = HexFormat.fromHexDigits(digits);
        if (!Character.isValidCodePoint(codePoint)) {
            throw new RegexpException("the escape " + cursor.textFrom(start) + " is beyond Unicode", start);
        }
        return codePoint;
    }

    private int octal(String digits) throws RegexpException {
        int codePoint = Integer.parseInt(digits, 8);
        if (codePoint > MAX_OCTAL) {
            throw new RegexpException("the octal escape \\" + digits + " is above \\377", start);
        }
        return codePoint;
    }

    private int named() throws RegexpException {
        if (!cursor.take("{")) {
            throw new RegexpException(
                    "the escape \\N needs a name in braces", start, "write [^\\n] for anything but a line feed");
        }
        String name = cursor.takeName('}', "character name");
        return CharacterNames.lookUp(name)
                .orElseThrow(() -> new RegexpException(
                        "unknown character name " + name,
                        start,
                        "write its code instead, as in \\u20AC or \\U0001F600"));
    }

    private static boolean isOctalDigit(int codePoint) {
        return codePoint >= '0' && codePoint <= '7';
    }

    /** Translates the escapes of other dialects. */
    private static @Nullable String hintFor(int escaped) {
        return switch (escaped) {
            case 'p', 'P' -> "Python has no \\p{...}; write [^\\W\\d_] for a letter, or list the characters";
            case 'z' -> "Python spells the end of the value \\Z";
            case 'Q', 'E' -> "Python has no \\Q...\\E; put a backslash before each special character";
            case 'h' -> "Python has no \\h; write [ \\t]";
            case 'R' -> "Python has no \\R; write (?:\\r\\n|\\n|\\r)";
            case 'e' -> "Python has no \\e; write \\x1B";
            case 'k', 'g' -> "Python spells a back-reference (?P=name) or \\1";
            default -> null;
        };
    }
}
