package dev.appfeed.internal.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.Base64;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which values a review must not show. They are still compared, so the key of one that changed is named. */
@FunctionalInterface
interface Mask {
    Mask NONE = (keys, value) -> false;

    /** For a Secret. Annotations can hold a copy of the whole resource. */
    Mask SECRET_DATA = (keys, value) -> !keys.isEmpty()
            && (keys.get(0).matches("data|stringData")
                    || keys.get(keys.size() - 1).endsWith("last-applied-configuration"));

    /** Such as {@code adminPassword}, but not {@code existingSecret}, which only names one. */
    Pattern SECRET_KEY = Pattern.compile(
            "(?i)(?!.*(existing|pull|tls|max)).*(passw(or)?d|passphrase|secret|token|(api|private|secret|access)[_-]?key)s?");

    /** A shorter text is part of others by chance. */
    int SHORTEST = 4;

    /** The keys lead from the root to the value. */
    boolean hides(List<String> keys, Scalar value);

    default Node apply(List<String> keys, Node node) {
        if (node instanceof Scalar scalar) {
            return hides(keys, scalar) ? Nodes.of(SourceText.MASK) : scalar;
        }
        if (node instanceof Sequence list) {
            return Nodes.list(list.items().stream()
                    .map(item -> apply(
                            Nodes.text(item, "name").isEmpty() ? keys : NodeDiff.with(keys, Nodes.text(item, "name")),
                            item)));
        }
        SortedMap<String, Node> entries = Nodes.entries(node);
        entries.replaceAll((key, value) -> apply(NodeDiff.with(keys, key), value));
        return Nodes.map(entries);
    }

    /** YAML needs the mask in quotes, where it would look like a value. */
    static String unquoted(String yaml) {
        return yaml.replace('"' + SourceText.MASK + '"', SourceText.MASK);
    }

    /** For values: those that end up in one of the Secrets, and those whose key says that they are secret. */
    static Mask ofValuesIn(Stream<Node> secrets) {
        String content = secrets.flatMap(Mask::contentOf).collect(Collectors.joining("\0"));
        return (keys, value) -> isCalledSecret(keys, value)
                || (value.type() != Scalar.Type.BOOLEAN
                        && value.text().strip().length() >= SHORTEST
                        && content.contains(value.text().strip()));
    }

    /** The values whose keys say that they are secret, by path. */
    static SortedMap<String, String> secretsByName(Node values) {
        var found = new TreeMap<String, String>();
        Mask collecting = (keys, value) ->
                isCalledSecret(keys, value) && found.putIfAbsent(String.join(".", keys), value.text()) == null;
        var unused = collecting.apply(List.of(), values);
        return found;
    }

    /** An item of a list such as {@code env} is called by its name. */
    private static boolean isCalledSecret(List<String> keys, Scalar value) {
        List<String> named = keys.stream().filter(key -> !key.equals("value")).toList();
        return value.type() != Scalar.Type.BOOLEAN
                && !value.text().isBlank()
                && !named.isEmpty()
                && SECRET_KEY.matcher(named.get(named.size() - 1)).matches();
    }

    private static Stream<String> contentOf(Node secret) {
        Function<String, Stream<String>> under =
                key -> Nodes.at(secret, key).stream().flatMap(Nodes::scalars).map(Scalar::text);
        return Stream.concat(
                under.apply("stringData"), under.apply("data").flatMap(data -> Stream.of(data, decoded(data))));
    }

    private static String decoded(String base64) {
        try {
            return new String(Base64.getMimeDecoder().decode(base64), UTF_8);
        } catch (IllegalArgumentException notBase64) {
            return "";
        }
    }
}
