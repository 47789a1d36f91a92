package dev.appfeed.api;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Values for an instance's variables, from any number of sources. Where two give the same name, the later wins. */
public final class Values {
    private static final Values NONE = new Values(List.of());

    /** One place that values come from. */
    public interface Source {}

    /** One value, taken as it is. */
    public record Single(String name, String value) implements Source {
        @Override
        public String toString() {
            return name + "=...";
        }
    }

    /** The text of a JSON object. */
    public record Json(String text) implements Source {
        @Override
        public String toString() {
            return "{...}";
        }
    }

    /** A JSON, YAML, TOML or .env file. */
    public record File(Path path) implements Source {}

    private final List<Source> sources;

    private Values(List<Source> sources) {
        this.sources = sources;
    }

    public static Values none() {
        return NONE;
    }

    /**
     * The values of a command's options: first the documents, then the assignments.
     *
     * @param documents each JSON text, {@code -} for standard input, or the path of a file relative to {@code folder}
     * @param assignments each {@code NAME=VALUE}
     * @throws IllegalArgumentException with a message for the user that repeats no value, if one has no {@code =}
     */
    public static Values ofOptions(List<String> documents, Path folder, List<String> assignments) {
        Values values = NONE;
        for (String document : documents) {
            if (document.matches("(?s)[\\w.-]+=.*")) {
                throw new IllegalArgumentException(
                        "values are a file or JSON text, not NAME=VALUE; write ./ before a file of such a name");
            }
            values = document.matches("(?s)\\s*[{\\[].*")
                    ? values.withJson(document)
                    : values.withFile(folder.resolve(document.equals("-") ? "/dev/stdin" : document));
        }
        for (String assignment : assignments) {
            int equalsSign = assignment.indexOf('=');
            if (equalsSign < 1) {
                throw new IllegalArgumentException("give each value as NAME=VALUE");
            }
            values = values.with(assignment.substring(0, equalsSign), assignment.substring(equalsSign + 1));
        }
        return values;
    }

    public Values with(String name, String value) {
        return plus(new Single(name, value));
    }

    public Values withJson(String text) {
        return plus(new Json(text));
    }

    public Values withFile(Path path) {
        return plus(new File(path));
    }

    public List<Source> sources() {
        return sources;
    }

    private Values plus(Source source) {
        return new Values(Stream.concat(sources.stream(), Stream.of(source)).toList());
    }
}
