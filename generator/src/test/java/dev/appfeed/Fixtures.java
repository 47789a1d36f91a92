package dev.appfeed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.Files.readString;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.Library;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValidateRequest;
import dev.appfeed.internal.storage.DiskStorage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Libraries and comparisons that the tests share. */
public final class Fixtures {
    public static final String DESCRIPTION = """
            display_name: Wiki
            description: Notes for a team.
            category: tools
            version: "1.0.0"
            architectures: [amd64]
            """;
    public static final String POD = """
            apiVersion: v1
            kind: Pod
            spec:
              containers:
                - name: web
                  image: registry.example.org/wiki:1.0
            """;
    static final boolean UPDATE = Boolean.getBoolean("golden.update");

    private Fixtures() {}

    /** The folders in {@code src/test/cases/<group>}, each a library. */
    static List<Path> cases(String group) throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/cases", group))) {
            return folders.sorted().toList();
        }
    }

    /** Lines to follow {@link #POD}, which give its container these Jinja expressions as arguments. */
    static String args(String expressions) {
        return "      args:\n{% for arg in [" + expressions + "] %}\n        - {{ arg }}\n{% endfor %}\n";
    }

    public static Path app(Path library, String name, String description, String template) throws IOException {
        Path folder = library.resolve("manifests").resolve(name);
        write(folder.resolve(name + ".yml"), description);
        write(folder.resolve(name + ".kube.yml"), template);
        return folder;
    }

    public static Path app(Path library, String name) throws IOException {
        return app(library, name, DESCRIPTION, POD);
    }

    public static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    public static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    public static Path copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Path twin = to.resolve(from.relativize(file).toString());
            Files.createDirectories(twin.getParent());
            Files.copy(file, twin, StandardCopyOption.REPLACE_EXISTING);
        }
        return to;
    }

    /** Every file below a folder by its relative path, with any byte that is not UTF-8 replaced. */
    public static Map<String, String> contents(Path folder) throws IOException {
        var contents = new TreeMap<String, String>();
        for (Path file : files(folder)) {
            contents.put(DiskStorage.portable(folder.relativize(file)), new String(Files.readAllBytes(file), UTF_8));
        }
        return contents;
    }

    public static Report validate(Path library) {
        return AppFeed.validate(ValidateRequest.of(Library.at(library)));
    }

    public static Report build(Path library) {
        return AppFeed.build(BuildRequest.of(Library.at(library)));
    }

    public static List<String> ids(Report report) {
        return report.diagnostics().stream().map(Diagnostic::id).toList();
    }

    public static String text(Report report) {
        return report.diagnostics().stream()
                        .map(diagnostic -> diagnostic.toText(false) + "\n\n")
                        .collect(Collectors.joining())
                + report.summary() + "\n";
    }

    /** After an intended change, run with {@code -Dgolden.update} and review the diff. */
    public static void assertGolden(Path golden, String actual) throws IOException {
        if (UPDATE) {
            write(golden, actual);
        }
        assertThat(actual).as(golden.toString()).isEqualTo(readString(golden));
    }
}
