package dev.appfeed.internal.kind;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.model.Chart;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The files of a new app, by path in its folder, as its kind adds them. Not thread-safe. */
public final class AppDraft {
    private static final String FIRST_VERSION = "0.1.0";

    /**
     * A Helm chart that the user gave to make the app from.
     *
     * @param asSubchart whether the app is to hold it as a subchart, rather than be a copy of it
     */
    public record GivenChart(Chart chart, boolean asSubchart) {}

    private final String name;
    private final @Nullable GivenChart given;
    private final UnaryOperator<String> schemaHint;
    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private FileTemplates templates;

    /** {@code schemaHint} gives the comment that leads an editor to the kind's schema, for a file in a given folder. */
    public AppDraft(String name, @Nullable GivenChart given, UnaryOperator<String> schemaHint) {
        this.name = name;
        this.given = given;
        this.schemaHint = schemaHint;
        this.templates = new FileTemplates()
                .withYaml("name", name)
                .with("bareName", name)
                .withYaml("title", FileTemplates.title(name))
                .withYaml("description", "Answers every request with a greeting.")
                .withYaml("version", FIRST_VERSION);
        if (given == null) {
            add("README.md", AppDraft.class, "README.md");
        }
    }

    public String name() {
        return name;
    }

    /** Empty if the app is to be a small one that works as it is. */
    public Optional<GivenChart> given() {
        return Optional.ofNullable(given);
    }

    /** The files so far, which may be edited. */
    public SortedMap<String, byte[]> files() {
        return files;
    }

    /** Changes the words that are filled into the files which are added from now on. */
    public void fill(UnaryOperator<FileTemplates> words) {
        templates = words.apply(templates);
    }

    /** Adds a file from a resource beside a class. */
    public void add(String path, Class<?> owner, String resource) {
        files.put(path, templates.bytes(owner, resource));
    }

    /** Adds the kind's own YAML file with a hint at its schema, unless the given chart came with one. */
    public void addDescription(String path, Class<?> owner, String resource) {
        if (!hasYaml(path)) {
            String folder = name + "/" + path.substring(0, path.lastIndexOf('/') + 1);
            files.put(path, (schemaHint.apply(folder) + templates.text(owner, resource)).getBytes(UTF_8));
        }
    }

    /** Whether it has this file, with either of YAML's extensions. */
    public boolean hasYaml(String path) {
        String stem = path.substring(0, path.lastIndexOf('.'));
        return files.containsKey(stem + ".yml") || files.containsKey(stem + ".yaml");
    }
}
