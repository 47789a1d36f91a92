package dev.appfeed.internal.jinja.syntax;

import java.util.List;
import java.util.Set;

/**
 * An argument as written.
 *
 * @param keyword empty unless the style is {@code KEYWORD}
 */
public record Argument(Style style, String keyword, Expression value) {
    /** Jinja2 and Python use these names themselves. */
    public static final Set<String> RESERVED_KEYWORDS = Set.of("self", "_loop_vars", "_block_vars", "__debug__");

    /** How the value is passed. */
    public enum Style {
        POSITIONAL,
        KEYWORD,
        /** After one star. */
        SPREAD_ITEMS,
        /** After two stars. */
        SPREAD_KEYWORDS
    }

    public boolean isNamed() {
        return style == Style.KEYWORD || style == Style.SPREAD_KEYWORDS;
    }

    static List<Expression> values(List<Argument> arguments) {
        return arguments.stream().map(Argument::value).toList();
    }
}
