package dev.appfeed.internal.command;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.appfeed.Fixtures;
import dev.appfeed.Git;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;

/** A library, and what an author does to one. */
final class RandomEdits {
    @FunctionalInterface
    private interface Edit {
        void make() throws IOException;
    }

    private static final String POD = Fixtures.POD + "      args: [\"--size={{ size }}\"]\n";

    private final Path library;
    private final Random random;
    private final Git git;
    private final Map<String, Edit> edits = new TreeMap<>();
    private final List<String> pods = new ArrayList<>(List.of("blog", "apps"));
    private int step;

    RandomEdits(Path library, long seed) throws IOException {
        this.library = library;
        this.random = new Random(seed);
        this.git = Git.init(library);
        for (String name : List.of("blog", "apps", "wiki")) {
            Fixtures.app(library, name, description(), POD);
        }
        save("shared/one/README.md", "One\n");
        save("shared/two/README.md", "Two\n");
        link("shared/current", "one");
        link("manifests/wiki/README.md", "../../shared/current/README.md");
        save("vendor/chart/Chart.yaml", "apiVersion: v2\nname: chart\nversion: 1.0.0\ndescription: A chart.\n");
        editChart();
        link("manifests/chart", "../vendor/chart");
        save("environments/office/wiki.yml", "values: {size: 7}\n");
        edits.put("describe", () -> save(manifest(anyPod()), description()));
        edits.put("add", () -> add("app" + step));
        edits.put("remove", this::remove);
        edits.put("rename", () -> {
            add("renamed" + step);
            remove();
        });
        edits.put("swap a folder", this::swap);
        edits.put("withdraw", () -> toggle("manifests/" + anyPod() + "/.remove", ""));
        edits.put("translate", () -> toggle("manifests/wiki/README-fr.md", "Bonjour\n"));
        edits.put("illustrate", this::illustrate);
        edits.put("chart", this::editChart);
        edits.put("linked file", () -> save("shared/" + oneOf("one", "two") + "/README.md", "Step " + step + "\n"));
        edits.put("link", () -> link("shared/current", oneOf("one", "two")));
        edits.put(
                "settings",
                () -> save(
                        "appfeed.yml",
                        "title: Apps " + step + "\n"
                                + oneOf(
                                        "base_url: https://example.org/" + step + "/\n",
                                        "site: {css: shared/extra.css}\n",
                                        "")));
        edits.put("style", () -> save("shared/extra.css", "/* " + step + " */\n"));
        edits.put("instance", () -> toggle("environments/office/wiki.env", "size=many\n"));
        edits.put("environment", () -> toggle("environments/office/environment.yml", "architecture: arm64\n"));
        edits.put("break", () -> toggle("manifests/wiki/wiki-fr.yml", "["));
        edits.put("commit", () -> git.commitAll(1_700_000_000L + step));
        save("shared/extra.css", "");
    }

    /** Every kind of edit once, in any order. One that breaks the library is undone after the next. */
    List<String> round() {
        var round = new ArrayList<>(edits.keySet());
        Collections.shuffle(round, random);
        for (String breaking : List.of("instance", "environment", "break")) {
            round.add(Math.min(round.size(), round.indexOf(breaking) + 2), breaking);
        }
        return round;
    }

    void make(String edit) throws IOException {
        step++;
        edits.get(edit).make();
    }

    private String description() {
        return Fixtures.DESCRIPTION.replace("a team", "team " + step)
                + "vars:\n  size: {type: number, label: Size, default: 5}\n";
    }

    private void add(String name) throws IOException {
        Fixtures.app(library, name, description(), POD);
        pods.add(name);
    }

    private void remove() throws IOException {
        Path folder = library.resolve("manifests/" + pods.remove(0));
        if (random.nextBoolean()) {
            PathUtils.deleteDirectory(folder);
        } else {
            Files.move(folder, folder.resolveSibling(".gone" + step));
        }
    }

    private void swap() throws IOException {
        String name = anyPod();
        Path draft = Fixtures.app(library.resolve("drafts"), name, description(), POD);
        Files.move(library.resolve("manifests/" + name), draft.resolveSibling("old" + step));
        Files.move(draft, library.resolve("manifests/" + name));
    }

    private void illustrate() throws IOException {
        String folder = "manifests/" + anyPod();
        save(folder + "/README.md", "![Plan](docs/plan.svg)\n");
        save(folder + "/docs/plan.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='" + step + "'/>");
    }

    private void editChart() throws IOException {
        save("vendor/chart/templates/map.yaml", "apiVersion: v1\nkind: ConfigMap\nmetadata: {name: n" + step + "}\n");
    }

    private void toggle(String file, String text) throws IOException {
        if (!Files.deleteIfExists(library.resolve(file))) {
            save(file, text);
        }
    }

    /** In place, or by renaming a new file over it, as editors do. */
    private void save(String file, String text) throws IOException {
        Path path = library.resolve(file);
        if (random.nextBoolean()) {
            Fixtures.write(path, text);
        } else {
            Files.move(Fixtures.write(path.resolveSibling(".saving"), text), path, ATOMIC_MOVE);
        }
    }

    private void link(String file, String target) throws IOException {
        Files.deleteIfExists(library.resolve(file));
        Files.createSymbolicLink(library.resolve(file), Path.of(target));
    }

    private static String manifest(String app) {
        return "manifests/" + app + "/" + app + ".yml";
    }

    private String anyPod() {
        return pods.get(random.nextInt(pods.size()));
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
