package dev.appfeed.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the smallest valid app of a kind into a library, with more text at the end of its files. */
record OneApp(Path library, String name) {
    private static final String DESCRIPTION = """
            display_name: Wiki
            description: Notes for a team.
            category: tools
            version: "1.0.0"
            architectures: [amd64]
            """;
    private static final String POD = """
            apiVersion: v1
            kind: Pod
            spec:
              containers:
                - name: web
                  image: registry.example.org/wiki:1.0
            """;

    OneApp pod(String description, String template) throws IOException {
        return write(name + ".yml", DESCRIPTION + description).write(name + ".kube.yml", POD + template);
    }

    OneApp chart(String template) throws IOException {
        return write("Chart.yaml", "apiVersion: v2\nname: " + name + "\nversion: 1.0.0\ndescription: Notes.\n")
                .write("templates/map.yaml", "apiVersion: v1\nkind: ConfigMap\nmetadata: {name: map}\n" + template);
    }

    OneApp write(String path, String text) throws IOException {
        Files.writeString(file(path), text);
        return this;
    }

    /** A path in the app's folder, whose parent exists. */
    Path file(String path) throws IOException {
        Path file = library.resolve("manifests").resolve(name).resolve(path);
        Files.createDirectories(file.getParent());
        return file;
    }
}
