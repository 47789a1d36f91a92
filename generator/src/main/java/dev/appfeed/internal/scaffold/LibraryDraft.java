package dev.appfeed.internal.scaffold;

import dev.appfeed.api.AppKind;
import dev.appfeed.api.InitRequest;
import dev.appfeed.api.Library;
import dev.appfeed.internal.output.Schemas;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files of a new library. */
public final class LibraryDraft {
    /** Git keeps no empty folder, so without an app the first pipeline would find no library. */
    public static final String FIRST_APP = "welcome";

    private static final Map<String, String> TEMPLATES_BY_PATH = Map.of(
            "README.md", "README.md",
            "appfeed.yml", "appfeed.yml",
            "pom.xml", "pom.xml",
            ".gitignore", "gitignore",
            ".gitlab-ci.yml", "gitlab-ci.yml",
            ".github/workflows/library.yml", "github-workflow.yml",
            ".vscode/settings.json", "vscode-settings.json",
            ".vscode/extensions.json", "vscode-extensions.json");

    private LibraryDraft() {}

    /** By path in the library. */
    public static SortedMap<String, byte[]> files(InitRequest request) {
        String name = request.folder().getNameCount() == 0
                ? "apps"
                : request.folder().getFileName().toString();
        var plain = new Templates();
        Templates templates = plain.withYaml("title", Templates.title(name))
                .with("heading", Templates.title(name))
                .with("artifactId", artifactId(name))
                .with("version", plain.text("version.txt").strip())
                .with("install", plain.text("library/install.sh").strip())
                .with("source", request.installFrom().orElse(""));

        var files = new TreeMap<String, byte[]>();
        TEMPLATES_BY_PATH.forEach((path, template) -> files.put(path, templates.bytes("library/" + template)));
        for (String schema : SchemaHints.NAMES) {
            files.put(SchemaHints.FOLDER + "/" + Schemas.fileName(schema), Schemas.content(schema));
        }
        new AppDraft(FIRST_APP, AppKind.POD, new SchemaHints(Library.at(request.folder()), schema -> true))
                .starter()
                .forEach((path, content) -> files.put("manifests/" + FIRST_APP + "/" + path, content));
        return files;
    }

    private static String artifactId(String name) {
        String id = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return id.isEmpty() ? "apps" : id;
    }
}
