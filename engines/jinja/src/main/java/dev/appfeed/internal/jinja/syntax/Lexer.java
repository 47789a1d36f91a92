package dev.appfeed.internal.jinja.syntax;

import dev.appfeed.internal.jinja.python.Characters;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts the source into tokens on demand, so that the first error in the source is the first one met. */
final class Lexer {
    private static final List<String> LONG_OPERATORS = List.of("//", "**", "==", "!=", "<=", ">=");
    private static final String SHORT_OPERATORS = "+-/*%~[](){}<>=.:|,;";
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    private final String source;
    private final Deque<Token> ready = new ArrayDeque<>();
    private final Deque<Token> openBrackets = new ArrayDeque<>();
    private @Nullable Token openTag;
    private int position;

    Lexer(String source) {
        this.source = source.endsWith("\n") ? source.substring(0, source.length() - 1) : source;
    }

    Token next() {
        while (ready.isEmpty()) {
            if (openTag != null) {
                return nextInside(openTag);
            }
            if (position == source.length()) {
                return new Token(Token.Type.END, "", new Span(position, position));
            }
            readUpToTag();
        }
        return ready.remove();
    }

    private void readUpToTag() {
        int start = source.indexOf('{', position);
        while (start >= 0 && "{%#".indexOf(charAt(start + 1)) < 0) {
            start = source.indexOf('{', start + 1);
        }
        if (start < 0) {
            addText(source.length());
            return;
        }
        addTextBefore(start);
        Span opener = new Span(start, afterOpener(start));
        int rawEnd = endOfBareTag(start, "raw");
        if (charAt(start + 1) == '#') {
            skipComment(opener);
        } else if (rawEnd >= 0 && charAt(rawEnd - 3) != '+') {
            readRaw(new Span(start, rawEnd));
        } else {
            openTag = new Token(Token.Type.SYMBOL, source.substring(start, start + 2), opener);
            ready.add(openTag);
            position = opener.end();
        }
    }

    private void skipComment(Span opener) {
        int close = source.indexOf("#}", opener.end());
        if (close < 0) {
            throw new ParseError(
                    opener,
                    "this comment is never closed",
                    "end it with `#}`, or put text such as `${#name}` between `{% raw %}` and `{% endraw %}`");
        }
        position = close > opener.end() && charAt(close - 1) == '-' ? skipSpace(close + 2) : close + 2;
    }

    private void readRaw(Span tag) {
        resumeAfter(tag.end());
        for (int start = source.indexOf("{%", position); start >= 0; start = source.indexOf("{%", start + 1)) {
            int end = endOfBareTag(start, "endraw");
            if (end >= 0) {
                addTextBefore(start);
                resumeAfter(end);
                return;
            }
        }
        throw new ParseError(tag, "`raw` is never closed", "add `{% endraw %}`");
    }

    /** The end of the tag at {@code start} if it holds nothing but {@code word}, else -1. */
    private int endOfBareTag(int start, String word) {
        int at = skipSpace(afterOpener(start));
        if (!source.startsWith("{%", start) || !source.startsWith(word, at)) {
            return -1;
        }
        return endOfCloser(skipSpace(at + word.length()), "%}");
    }

    private int endOfCloser(int at, String closer) {
        boolean controlled = charAt(at) == '-' || (charAt(at) == '+' && closer.equals("%}"));
        int start = controlled ? at + 1 : at;
        return source.startsWith(closer, start) ? start + closer.length() : -1;
    }

    private int afterOpener(int start) {
        return charAt(start + 2) == '-' || charAt(start + 2) == '+' ? start + 3 : start + 2;
    }

    private void resumeAfter(int tagEnd) {
        position = charAt(tagEnd - 3) == '-' ? skipSpace(tagEnd) : tagEnd;
    }

    private void addTextBefore(int tagStart) {
        int end = tagStart;
        while (charAt(tagStart + 2) == '-' && end > position && Characters.isSpace(charAt(end - 1))) {
            end--;
        }
        addText(end);
    }

    private void addText(int end) {
        if (end > position) {
            ready.add(new Token(Token.Type.LITERAL_TEXT, "", new Span(position, end)));
        }
        position = end;
    }

    private Token nextInside(Token tag) {
        position = skipSpace(position);
        String closer = tag.is("{{") ? "}}" : "%}";
        if (position == source.length()) {
            throw new ParseError(tag.span(), "`" + tag.text() + "` is never closed", "add `" + closer + "`");
        }
        int end = openBrackets.isEmpty() ? endOfCloser(position, closer) : -1;
        if (end < 0) {
            return nextWord(closer);
        }
        Token close = new Token(Token.Type.SYMBOL, closer, new Span(position, end));
        openTag = null;
        resumeAfter(end);
        return close;
    }

    private Token nextWord(String closer) {
        int c = source.codePointAt(position);
        if (c >= '0' && c <= '9') {
            int floatEnd = Literals.endOfFloat(source, position);
            return floatEnd >= 0
                    ? take(Token.Type.FLOAT, floatEnd)
                    : take(Token.Type.INTEGER, Literals.endOfInteger(source, position));
        }
        if (c == '_' || Character.isLetter(c)) {
            return name();
        }
        if (c == '"' || c == '\'') {
            return take(Token.Type.STRING, Literals.endOfString(source, position));
        }
        if (LONG_OPERATORS.contains(source.substring(position, Math.min(source.length(), position + 2)))) {
            return take(Token.Type.SYMBOL, position + 2);
        }
        if (SHORT_OPERATORS.indexOf(c) < 0) {
            Span span = new Span(position, position + Character.charCount(c));
            String shown = Character.isISOControl(c) ? Characters.hexEscape(c) : span.in(source);
            throw new ParseError(span, "unexpected character `" + shown + "`", Hints.forCharacter(c));
        }
        return balance(take(Token.Type.SYMBOL, position + 1), closer);
    }

    private Token name() {
        int end = position;
        while (end < source.length() && (charAt(end) == '_' || Character.isLetterOrDigit(source.codePointAt(end)))) {
            end = source.offsetByCodePoints(end, 1);
        }
        Token name = take(Token.Type.NAME, end);
        // Python would take such a name and its normal form for the same variable.
        if (name.text().chars().anyMatch(c -> c >= 0x80)
                && !Normalizer.isNormalized(name.text(), Normalizer.Form.NFKC)) {
            throw ParseError.unsupported(name.span(), "names with ligatures or variant letters", "use plain letters");
        }
        return name;
    }

    private Token balance(Token symbol, String tagCloser) {
        if (OPENERS.contains(symbol.text())) {
            openBrackets.push(symbol);
        } else if (CLOSERS.contains(symbol.text())) {
            Token opener = openBrackets.poll();
            if (opener == null) {
                throw new ParseError(
                        symbol.span(), "unexpected `" + symbol.text() + "`", "this tag ends with `" + tagCloser + "`");
            }
            char expected = CLOSERS.charAt(OPENERS.indexOf(opener.text()));
            if (symbol.text().charAt(0) != expected) {
                throw new ParseError(
                        opener.span(), "`" + opener.text() + "` is never closed", "add `" + expected + "`");
            }
        }
        return symbol;
    }

    private Token take(Token.Type type, int end) {
        Span span = new Span(position, end);
        position = end;
        return new Token(type, span.in(source), span);
    }

    private int skipSpace(int from) {
        int at = from;
        while (Characters.isSpace(charAt(at))) {
            at++;
        }
        return at;
    }

    private char charAt(int index) {
        return index < source.length() ? source.charAt(index) : '\0';
    }
}
