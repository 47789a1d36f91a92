package dev.appfeed.api;

import java.nio.file.Path;

/** Where a library is on disk. */
public final class Library {
    private final Path root;
    private final Path manifests;

    private Library(Path root, Path manifests) {
        this.root = root.toAbsolutePath().normalize();
        this.manifests = manifests.toAbsolutePath().normalize();
    }

    /** The library in this folder, with its apps in {@code manifests/}. */
    public static Library at(Path root) {
        return new Library(root, root.resolve("manifests"));
    }

    /** The same library with its apps in another folder, which may be the root itself or lie outside it. */
    public Library withManifests(Path folder) {
        return new Library(root, folder);
    }

    public Path root() {
        return root;
    }

    public Path manifests() {
        return manifests;
    }

    /** Where a build writes unless told otherwise: {@code target/appfeed} in the library. */
    public Path defaultOut() {
        return root.resolve("target").resolve("appfeed");
    }
}
