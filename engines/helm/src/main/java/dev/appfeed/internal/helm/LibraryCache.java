package dev.appfeed.internal.helm;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.zip.CRC32;

/** Keeps Helm's library unpacked between runs, since unpacking it takes half a second. Only a worker uses this. */
final class LibraryCache {
    private LibraryCache() {}

    /** Returns a cached copy of the resource, checked against the checksum in its jar. Empty if no copy can be made. */
    static Optional<Path> copyOf(URL resource, String name, Path folder) {
        try {
            if (!(resource.openConnection() instanceof JarURLConnection jar)) {
                return Optional.empty();
            }
            JarEntry entry = jar.getJarEntry();
            Path file = folder.resolve(Long.toHexString(entry.getCrc()) + "-" + name);
            Files.createDirectories(folder);
            if (!isWhole(file, entry)) {
                unpack(resource, file, entry);
            }
            return Optional.of(file);
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    private static void unpack(URL resource, Path file, JarEntry entry) throws IOException {
        try (FileChannel lock =
                FileChannel.open(file.resolveSibling("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!isWhole(file, entry)) {
                Path partial = file.resolveSibling("partial");
                try (InputStream in = resource.openStream()) {
                    Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
                    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
                } finally {
                    Files.deleteIfExists(partial);
                }
            }
        }
    }

    private static boolean isWhole(Path file, JarEntry entry) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) != entry.getSize()) {
            return false;
        }
        var checksum = new CRC32();
        ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 18);
        try (FileChannel content = FileChannel.open(file)) {
            while (content.read(buffer.clear()) >= 0) {
                checksum.update(buffer.flip());
            }
        }
        return checksum.getValue() == entry.getCrc();
    }
}
