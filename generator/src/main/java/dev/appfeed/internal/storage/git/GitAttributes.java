package dev.appfeed.internal.storage.git;

import dev.appfeed.internal.storage.Storage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.attributes.Attribute;
import org.eclipse.jgit.attributes.AttributesNode;
import org.eclipse.jgit.attributes.AttributesNodeProvider;
import org.eclipse.jgit.attributes.AttributesRule;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/**
 * The rules that make files of one folder differ between a commit and its checkout. JGit tells attributes only during
 * a walk of the whole tree.
 */
final class GitAttributes {
    static final GitAttributes NONE = new GitAttributes(List.of(), List.of(), Map.of());

    private static final String MACRO = "[attr]";
    private static final String FILTER = "filter";
    private static final String ENCODING = "working-tree-encoding";
    private static final String IDENT = "ident";
    private static final Set<String> CONVERTING = Set.of(FILTER, ENCODING, IDENT);

    /** What a checkout does to a file. */
    record Conversion(@Nullable String filter, @Nullable String encoding, boolean ident) {
        static final Conversion NONE = new Conversion(null, null, false);

        boolean isNone() {
            return equals(NONE);
        }
    }

    /** @param folder empty, or with a slash at its end */
    private record Line(String folder, AttributesRule pattern, List<Attribute> attributes) {}

    /** The last that matches wins. */
    private final List<Line> lines;
    /** Those of {@code .git/info/attributes}, which win over all others. */
    private final List<Line> overrides;

    private final Map<String, List<Attribute>> macros;

    private GitAttributes(List<Line> lines, List<Line> overrides, Map<String, List<Attribute>> macros) {
        this.lines = lines;
        this.overrides = overrides;
        this.macros = macros;
    }

    /** Those of the user and of the clone. */
    static GitAttributes of(Repository repository) throws IOException {
        AttributesNodeProvider files = repository.createAttributesNodeProvider();
        GitAttributes ofUser = NONE.with("", files.getGlobalAttributesNode());
        GitAttributes ofClone =
                new GitAttributes(List.of(), List.of(), ofUser.macros).with("", files.getInfoAttributesNode());
        return new GitAttributes(ofUser.lines, ofClone.lines, ofClone.macros);
    }

    /** With the {@code .gitattributes} of a folder. */
    GitAttributes with(String folder, byte[] file) throws IOException {
        var node = new AttributesNode();
        node.parse(new ByteArrayInputStream(file));
        return with(folder, node);
    }

    private GitAttributes with(String folder, @Nullable AttributesNode file) {
        List<AttributesRule> rules = file == null ? List.of() : file.getRules();
        var known = new HashMap<>(macros);
        rules.stream()
                .filter(rule -> folder.isEmpty() && rule.getPattern().startsWith(MACRO))
                .forEach(rule -> known.put(rule.getPattern().substring(MACRO.length()), converting(rule, known)));
        var all = new ArrayList<>(lines);
        for (AttributesRule rule : rules) {
            List<Attribute> attributes = converting(rule, known);
            if (!attributes.isEmpty() && !rule.getPattern().startsWith(MACRO)) {
                all.add(new Line(Storage.join(folder, ""), rule, attributes));
            }
        }
        return new GitAttributes(all, overrides, known);
    }

    Conversion of(String file) {
        if (lines.isEmpty() && overrides.isEmpty()) {
            return Conversion.NONE;
        }
        var found = new HashMap<String, Attribute>();
        Stream.concat(lines.stream(), overrides.stream())
                .filter(line ->
                        line.pattern().isMatch(file.substring(line.folder().length()), false))
                .forEach(line -> line.attributes().forEach(attribute -> found.put(attribute.getKey(), attribute)));
        return new Conversion(value(found.get(FILTER)), value(found.get(ENCODING)), isSet(found.get(IDENT)));
    }

    private static List<Attribute> converting(AttributesRule rule, Map<String, List<Attribute>> macros) {
        var found = new HashMap<String, Attribute>();
        for (Attribute attribute : rule.getAttributes()) {
            if (CONVERTING.contains(attribute.getKey())) {
                found.put(attribute.getKey(), attribute);
            } else if (isSet(attribute)) {
                macros.getOrDefault(attribute.getKey(), List.of()).forEach(inner -> found.put(inner.getKey(), inner));
            }
        }
        return List.copyOf(found.values());
    }

    private static boolean isSet(@Nullable Attribute attribute) {
        return attribute != null && attribute.getState() == Attribute.State.SET;
    }

    private static @Nullable String value(@Nullable Attribute attribute) {
        return attribute == null ? null : attribute.getValue();
    }
}
