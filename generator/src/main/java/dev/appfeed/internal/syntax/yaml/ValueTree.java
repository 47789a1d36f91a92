package dev.appfeed.internal.syntax.yaml;

import dev.appfeed.internal.problem.Span;
import java.util.LinkedHashMap;
import java.util.List;

/** Builds Helm values. As in Helm, maps merge and anything else replaces. */
public final class ValueTree {
    private final Span at;
    private Mapping root;

    /** {@code at} is what its nodes point to. */
    public ValueTree(Span at) {
        this.at = at;
        this.root = new Mapping(List.of(), at);
    }

    public Mapping toMapping() {
        return root;
    }

    public ValueTree put(List<String> path, Node value) {
        Node nested = value;
        for (int i = path.size() - 1; i >= 0; i--) {
            nested = new Mapping(List.of(new Mapping.Entry(text(path.get(i)), nested)), at);
        }
        return merge((Mapping) nested);
    }

    public ValueTree merge(Mapping over) {
        root = merged(root, over);
        return this;
    }

    public Scalar text(String text) {
        return Scalar.computed(text, Scalar.Type.TEXT, at);
    }

    public Scalar number(long number) {
        return Scalar.computedNumber(String.valueOf(number), at);
    }

    public Scalar flag(boolean flag) {
        return Scalar.computed(String.valueOf(flag), Scalar.Type.BOOLEAN, at);
    }

    private static Mapping merged(Mapping base, Mapping over) {
        var entries = new LinkedHashMap<String, Mapping.Entry>();
        base.entries().forEach(entry -> entries.put(entry.name(), entry));
        for (Mapping.Entry entry : over.entries()) {
            entries.merge(
                    entry.name(),
                    entry,
                    (old, fresh) -> old.value() instanceof Mapping below && fresh.value() instanceof Mapping above
                            ? new Mapping.Entry(old.key(), merged(below, above))
                            : fresh);
        }
        return new Mapping(List.copyOf(entries.values()), base.span());
    }
}
