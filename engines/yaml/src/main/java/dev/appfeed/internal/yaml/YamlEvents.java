package dev.appfeed.internal.yaml;

import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;

/** Parses YAML in time that is linear in its length. Depth, size and forbidden characters are the caller's to check. */
public final class YamlEvents {
    /** The deepest nesting that any reader of these events accepts. */
    public static final int MAX_DEPTH = 100;

    /** The most keys and values that any reader of these events builds; each takes some 100 bytes. */
    public static final int MAX_NODES = 500_000;

    private YamlEvents() {}

    public static Parser of(String text) {
        var options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        return new ParserImpl(new WholeText(text), options);
    }
}
