package dev.appfeed;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The programs on the {@code PATH} that some tests run. {@code .ci/run} installs them all. */
public final class SystemPrograms {
    private static final Set<String> REPORTED = ConcurrentHashMap.newKeySet();

    private SystemPrograms() {}

    /** The first of these that is installed. */
    public static Optional<Path> find(String... names) {
        return Stream.of(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Skips the running test if the program is missing. */
    public static void assumeInstalled(String name) {
        boolean installed = find(name).isPresent();
        if (!installed && REPORTED.add(name)) {
            System.err.println("SKIPPED the tests that run " + name + ", which is not on the PATH");
        }
        assumeTrue(installed, name + " is not on the PATH");
    }
}
