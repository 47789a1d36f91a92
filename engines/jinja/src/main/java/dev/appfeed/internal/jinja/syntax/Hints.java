package dev.appfeed.internal.jinja.syntax;

import org.jspecify.annotations.Nullable;

/** Fixes for habits that authors bring from other languages and editors. */
final class Hints {
    private Hints() {}

    static @Nullable String forCharacter(int c) {
        return switch (c) {
            case '‘', '’', '“', '”', '`' -> "use straight quotes, \" or '";
            case '&' -> "write `and`";
            case '!' -> "write `not`";
            case '?' -> "write `a if condition else b`";
            case '$' -> "write the name without `$`";
            case '#' -> "a comment stands outside other tags, as `{# ... #}`";
            default -> null;
        };
    }

    static @Nullable String forUnexpected(Token token) {
        return switch (token.text()) {
            case "=" -> "compare with `==`";
            case "|" -> "for either of two conditions, write `or`";
            case "." ->
                "write a name without a leading dot, or keep a Go template between `{% raw %}` and `{% endraw %}`";
            case "{" -> "tags do not nest: inside one, write a name without braces";
            case ":" -> "give a filter its arguments in parentheses, as in `default(\"x\")`";
            default -> null;
        };
    }
}
