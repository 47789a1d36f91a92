package dev.appfeed.internal.syntax.yaml;

import dev.appfeed.internal.problem.Span;
import java.util.List;

/** A YAML list. */
public record Sequence(List<Node> items, Span span) implements Node {
    @Override
    public String describe() {
        return "a list";
    }
}
