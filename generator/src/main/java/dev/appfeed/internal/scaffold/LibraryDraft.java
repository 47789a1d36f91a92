package dev.appfeed.internal.scaffold;

import dev.appfeed.api.AppKind;
import dev.appfeed.api.InitRequest;
import dev.appfeed.api.Library;
import dev.appfeed.internal.emit.Schemas;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.kind.AppDraft;
import dev.appfeed.internal.kind.FileTemplates;
import dev.appfeed.internal.kind.Kind;
import dev.appfeed.internal.library.Kinds;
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
    public static SortedMap<String, byte[]> files(InitRequest request, Helm helm) {
        String name = request.folder().getNameCount() == 0
                ? "apps"
                : request.folder().getFileName().toString();
        var plain = new FileTemplates();
        FileTemplates templates = plain.withYaml("title", FileTemplates.title(name))
                .with("heading", FileTemplates.title(name))
                .with("artifactId", artifactId(name))
                .with("version", plain.text(LibraryDraft.class, "version.txt").strip())
                .with(
                        "install",
                        plain.text(LibraryDraft.class, "library/install.sh").strip())
                .with("source", request.installFrom().orElse(""));

        var files = new TreeMap<String, byte[]>();
        TEMPLATES_BY_PATH.forEach(
                (path, template) -> files.put(path, templates.bytes(LibraryDraft.class, "library/" + template)));
        for (String schema : SchemaHints.NAMES) {
            files.put(SchemaHints.FOLDER + "/" + Schemas.fileName(schema), Schemas.content(schema));
        }
        Kind kind = Kinds.of(AppKind.POD);
        var hints = new SchemaHints(Library.at(request.folder()), schema -> true);
        var draft = new AppDraft(FIRST_APP, null, folder -> hints.line(kind.name(), folder));
        kind.addStarterFiles(draft, helm);
        draft.files().forEach((path, content) -> files.put("manifests/" + FIRST_APP + "/" + path, content));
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
