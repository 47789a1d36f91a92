package dev.appfeed.internal.helm;

import com.marcnuri.helm.jni.HelmLib;
import com.marcnuri.helm.jni.NativeLibrary;
import com.marcnuri.helm.jni.Result;
import com.marcnuri.helm.jni.TemplateOptions;
import com.sun.jna.Native;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;

/** helm-java's native library. Only a worker may load it. */
final class NativeHelm {
    private final HelmLib library;

    private NativeHelm(HelmLib library) {
        this.library = library;
    }

    /**
     * Loads the library from the cache or the shared folder. helm-java's own loader would unpack a copy for each
     * process, and download the library if it were missing.
     */
    static NativeHelm load(Path sharedFolder, Optional<Path> cache) throws IOException {
        String name = ServiceLoader.load(NativeLibrary.class)
                .findFirst()
                .orElseThrow()
                .getBinaryName();
        Optional<Path> kept = cache.flatMap(folder -> LibraryCache.copyOf(
                Objects.requireNonNull(NativeHelm.class.getResource("/" + name), name), name, folder));
        try {
            if (kept.isPresent()) {
                return new NativeHelm(Native.load(kept.get().toString(), HelmLib.class));
            }
        } catch (UnsatisfiedLinkError noExecution) {
            // Home folders are sometimes mounted so that nothing in them runs.
        }
        Path file = sharedFolder.resolve(name);
        try (FileChannel lock =
                FileChannel.open(sharedFolder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (Files.notExists(file)) {
                unpack(name, file);
            }
        }
        return new NativeHelm(Native.load(file.toString(), HelmLib.class));
    }

    /** Helm's error text, or its output if there was no error. Empty if Helm panicked. */
    Optional<String> template(Protocol.Request request) {
        // In debug mode helm-java panics on an error that comes before rendering, and so loses it.
        return template(request, true).or(() -> template(request, false));
    }

    private Optional<String> template(Protocol.Request request, boolean debug) {
        Result result = library.Template(new TemplateOptions(
                request.releaseName(),
                /* version= */ null,
                Protocol.CHART_FILE,
                request.namespace(),
                request.kubeVersion(),
                /* dependencyUpdate= */ 0,
                /* skipCRDs= */ 0,
                /* values= */ null,
                /* setFiles= */ null,
                Protocol.VALUES_FILE,
                /* certFile= */ null,
                /* keyFile= */ null,
                /* caFile= */ null,
                /* insecureSkipTlsVerify= */ 0,
                /* plainHttp= */ 0,
                /* keyring= */ null,
                debug ? 1 : 0,
                /* repositoryConfig= */ null));
        Optional<String> text = Optional.ofNullable(result.err != null ? result.err : result.out);
        // JNA would otherwise copy the strings back into native memory to pass them.
        result.setAutoSynch(false);
        library.Free(result);
        return text;
    }

    private static void unpack(String name, Path file) throws IOException {
        Path partial = Path.of(name);
        try (InputStream in = Objects.requireNonNull(NativeHelm.class.getResourceAsStream("/" + name), name)) {
            Files.copy(in, partial);
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
