package dev.appfeed.internal.scaffold;

import dev.appfeed.api.Library;
import dev.appfeed.internal.emit.Schemas;
import dev.appfeed.internal.storage.DiskStorage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** The comments that lead an editor from an app's files to the library's own copy of the schemas. */
public final class SchemaHints {
    static final String FOLDER = ".schemas";
    /** The schemas of the files that authors write. */
    static final List<String> NAMES = List.of(
            "settings",
            "pod",
            "chart",
            "translation",
            "environment",
            "instance",
            "olares",
            "olares-translation",
            "greatbear",
            "strongly");

    private final Library library;
    private final Predicate<Path> exists;

    SchemaHints(Library library, Predicate<Path> exists) {
        this.library = library;
        this.exists = exists;
    }

    /** Hints only at the schemas that the library has. */
    public static SchemaHints of(Library library) {
        return new SchemaHints(library, Files::isRegularFile);
    }

    /** The first line for a file in a folder below the manifests folder, or nothing. */
    public String line(String schema, String folder) {
        Path file = library.root().resolve(FOLDER).resolve(Schemas.fileName(schema));
        return exists.test(file) && library.manifests().startsWith(library.root())
                ? "# yaml-language-server: $schema="
                        + DiskStorage.portable(
                                library.manifests().resolve(folder).relativize(file)) + "\n"
                : "";
    }
}
