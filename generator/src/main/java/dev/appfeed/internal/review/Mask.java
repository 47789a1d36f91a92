package dev.appfeed.internal.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.kubernetes.KubernetesResource;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Nodes;
import dev.appfeed.internal.syntax.yaml.Scalar;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which values a review must not show. They are still compared, so the key of one that changed is named. */
@FunctionalInterface
public interface Mask {
    Mask NONE = (keys, value) -> false;

    /** For a Secret. Annotations can hold a copy of the whole resource. */
    Mask SECRET_DATA = (keys, value) -> !keys.isEmpty()
            && (keys.get(0).matches("data|stringData")
                    || keys.get(keys.size() - 1).endsWith("last-applied-configuration"));

    /** Such as {@code adminPassword}, but not {@code existingSecret}, which only names one. */
    Pattern SECRET_KEY = Pattern.compile(
            "(?i)(?!.*(existing|pull|tls|max)).*(passw(or)?d|(?<![a-z])pass|[_.-]pwd|passphrase|secret|token|(api|private|secret|access|encryption|signing|master)[_-]?key(_base)?)s?");

    /** Passwords within a text: in a URL, after a word that calls them so, and a private key. Code is left readable. */
    List<Pattern> IN_TEXT = List.of(
            Pattern.compile("(?<=://[\\w.-]{0,64}:)(?!placeholder-)[^\\s:@/$*{]++(?=@)"),
            Pattern.compile(
                    "(?im)(?<=(passw(or)?d|secret|token|api[_-]?key)(=|\\\\?\"?: ?\\\\?\"|: | :?= ?\")|--(password|token) |_passwd {1,20}|authorization: (bearer|basic) )"
                            + "(?!placeholder-|true\\b|false\\b)[\\w!#%+@^~][\\w!#%+@^~/=-]{3,}+(?=[\"'&;,\\\\]| -|$)"),
            Pattern.compile("(?<=PRIVATE KEY-----\\n)[\\w\\s+/=]++(?=\\n|-----END)"));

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
                            Stream.concat(
                                            keys.stream(),
                                            Stream.of("name", "envName")
                                                    .map(key -> Nodes.text(item, key))
                                                    .filter(name -> !name.isEmpty()))
                                    .toList(),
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

    /** For any other resource. Outside its data, a key called "secret" only names one. */
    Mask NAMED_DATA = (keys, value) -> isCalledSecret(keys, value)
            && mayBePassword(value.text())
            && !keys.contains("metadata")
            && (keys.contains("env")
                    || keys.indexOf("data") == 0
                    || !keys.get(keys.size() - 1).matches("(?i).*secrets?"));

    /** A switch, a number, a path or a reference is none, whatever it is called. */
    static boolean mayBePassword(String text) {
        return !text.matches("(?is)[\\d.]{0,3}|[/$<].*|true|false|yes|no|none|null|.*\\$[({].*|.*placeholder-.*")
                && !isPlaceholder(text);
    }

    /** For values: those whose key says that they are secret, and those that end up in a Secret and nowhere else. */
    static Mask ofValuesIn(List<KubernetesResource> resources) {
        String secret = resources.stream()
                .filter(KubernetesResource::isSecret)
                .flatMap(resource -> Stream.concat(
                        contentOf(resource.body()).values().stream(),
                        Nodes.at(resource.body(), "data").stream()
                                .flatMap(Nodes::scalars)
                                .map(Scalar::text)))
                .collect(Collectors.joining("\0"));
        Set<String> shown = namesIn(resources);
        return (keys, value) -> isCalledSecret(keys, value)
                || (value.type() != Scalar.Type.BOOLEAN
                        && value.text().strip().length() >= SHORTEST
                        && secret.contains(value.text().strip())
                        && !shown.contains(value.text()));
    }

    /** The words in the names of resources and images, and the ports, which a review shows anyway. */
    static Set<String> namesIn(List<KubernetesResource> resources) {
        return resources.stream()
                .flatMap(resource -> Stream.of(
                                Stream.of(resource.name()),
                                resource.containers()
                                        .flatMap(container -> Stream.of(
                                                Nodes.text(container, "name"), Nodes.text(container, "image"))),
                                Nodes.items(resource.body(), "spec.ports").stream()
                                        .map(port -> Nodes.text(port, "port")))
                        .flatMap(Function.identity()))
                .flatMap(name ->
                        Stream.of("[/:@]", "[/:@-]", "$").flatMap(separator -> Stream.of(name.split(separator, -1))))
                .collect(Collectors.toSet());
    }

    static boolean isPlaceholder(String text) {
        return text.startsWith("placeholder-") || text.matches("p?0{8,}|x{8,}");
    }

    /** A template with the literal values masked that stand in a Secret's data, or after the name of a secret. */
    static String inTemplate(String template) {
        return Stream.of(template.split("(?m)(?=^---)", -1))
                .map(Mask::inDocument)
                .collect(Collectors.joining());
    }

    private static String inDocument(String template) {
        Pattern entry = Pattern.compile("(\\s*+(?:- )?)[\"']?([\\w.-]++)[\"']?\\s*+[:=]\\s*+(.*)");
        var masked = new StringBuilder();
        boolean inSecret = template.matches("(?s).*\\bkind\\W*Secret\\b.*");
        boolean inData = false;
        String lastName = "";
        for (String line : template.lines().toList()) {
            Matcher parts = entry.matcher(line);
            boolean isEntry = parts.matches();
            String key = isEntry ? parts.group(2) : "";
            if (isEntry && parts.group(1).isEmpty()) {
                inData = inSecret && key.matches("data|stringData");
            }
            int start = isEntry
                    ? parts.start(3)
                    : line.length() - line.stripLeading().length();
            String value = line.substring(start);
            boolean secret = inData
                    || SECRET_KEY.matcher(key.equals("value") ? lastName : key).matches();
            // An expression shows where a value comes from, and only its quoted texts can be secret.
            masked.append(
                            !secret || value.matches("[|>+-]*")
                                    ? line
                                    : line.substring(0, start)
                                            + (value.startsWith("{{") || value.matches("[\"']\\{\\{.*")
                                                    ? value.replaceAll("(?<=[ (])\"[^\"]++\"", SourceText.MASK)
                                                    : SourceText.MASK))
                    .append('\n');
            lastName = key.equals("name") ? value.replaceAll("[\"']", "").strip() : lastName;
        }
        return matchesIn(masked.toString(), IN_TEXT);
    }

    /** The text with whatever these match masked. */
    static String matchesIn(String text, Collection<Pattern> secrets) {
        String masked = text;
        for (Pattern secret : secrets) {
            masked = secret.matcher(masked).replaceAll(SourceText.MASK);
        }
        return masked;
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
    static boolean isCalledSecret(List<String> keys, Scalar value) {
        List<String> named = keys.stream().filter(key -> !key.equals("value")).toList();
        return value.type() != Scalar.Type.BOOLEAN
                && !value.text().isBlank()
                && !named.isEmpty()
                && SECRET_KEY.matcher(named.get(named.size() - 1)).matches();
    }

    /** What a Secret or a ConfigMap holds, as plain text by key. */
    static Map<String, String> contentOf(Node resource) {
        var content = new TreeMap<String, String>();
        for (String section : List.of("data", "stringData")) {
            boolean encoded =
                    section.equals("data") && Nodes.text(resource, "kind").equals("Secret");
            Nodes.entries(Nodes.at(resource, section).orElse(null))
                    .forEach((key, value) -> Nodes.scalars(value)
                            .forEach(text -> content.put(key, encoded ? decoded(text.text()) : text.text())));
        }
        return content;
    }

    private static String decoded(String base64) {
        try {
            return new String(Base64.getMimeDecoder().decode(base64), UTF_8);
        } catch (IllegalArgumentException notBase64) {
            return "";
        }
    }
}
