package dev.appfeed.internal.jinja.syntax;

import java.util.ArrayList;
import java.util.List;

/** The parsers' view of the lexer: the current token, one more ahead, and the depth they have reached. */
final class Tokens {
    /** Jinja2's own parser runs out of stack not far beyond this. */
    private static final int MAX_NESTING = 50;

    /** Keeps the tree of a hostile file within tens of megabytes. */
    private static final int MAX_TOKENS = 500_000;

    private final String source;
    private final Lexer lexer;
    private final List<Token> ahead = new ArrayList<>(2);
    private Span previous = new Span(0, 0);
    private int taken;
    private int nesting;

    Tokens(String source) {
        this.source = source;
        this.lexer = new Lexer(source);
    }

    Token current() {
        return peek(0);
    }

    Token following() {
        return peek(1);
    }

    private Token peek(int distance) {
        while (ahead.size() <= distance) {
            ahead.add(lexer.next());
        }
        return ahead.get(distance);
    }

    boolean at(String word) {
        return current().is(word);
    }

    boolean at(Token.Type type) {
        return current().type() == type;
    }

    Token take() {
        Token token = current();
        if (++taken > MAX_TOKENS) {
            throw ParseError.limit(token.span(), "the template has more tokens", MAX_TOKENS);
        }
        ahead.remove(0);
        previous = token.span();
        return token;
    }

    boolean skip(String word) {
        boolean found = at(word);
        if (found) {
            take();
        }
        return found;
    }

    Token expect(String word) {
        if (!at(word)) {
            throw unexpected("`" + word + "`");
        }
        return take();
    }

    Token expectName() {
        if (!at(Token.Type.NAME)) {
            throw unexpected("a name");
        }
        return take();
    }

    /** Reads items up to and including {@code closer}, with commas between them and perhaps after the last. */
    void commaSeparated(String closer, Runnable item) {
        while (!skip(closer)) {
            item.run();
            if (!at(closer) && !skip(",")) {
                throw unexpected("`,` or `" + closer + "`");
            }
        }
    }

    /** From {@code start} to the end of the last token taken. */
    Span since(Span start) {
        return start.to(previous);
    }

    ParseError unexpected(String expected) {
        Token found = current();
        return new ParseError(
                found.span(),
                "expected " + expected + " but found `" + found.span().excerpt(source) + "`",
                Hints.forUnexpected(found));
    }

    /** Goes one level deeper. A parse error ends all parsing, so the depth need not be restored after one. */
    void enter() {
        if (++nesting > MAX_NESTING) {
            throw ParseError.limit(previous, "tags and brackets are nested deeper", MAX_NESTING);
        }
    }

    void leave() {
        nesting--;
    }
}
