package dev.appfeed;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Gives each fuzz target the inputs that are kept for it, in {@code <Class>Inputs/<method>/}. Jazzer could do that, but
 * would leave its agent in the JVM of all the other tests; so the targets' classes have names that Surefire passes over.
 */
class KeptInputsTest {
    private static final Path RESOURCES = Path.of("src/test/resources");

    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(RESOURCES)) {
            return files.filter(Files::isRegularFile)
                    .sorted()
                    .filter(file -> file.getParent().getParent().toString().endsWith("FuzzerInputs"))
                    .map(RESOURCES::relativize)
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void passesItsTarget(Path input) throws IOException, ReflectiveOperationException {
        Path folder = input.getParent();
        Class<?> fuzzer = Class.forName(
                folder.getParent().toString().replaceAll("[/\\\\]", ".").replaceFirst("Inputs$", ""));
        Method target = fuzzer.getDeclaredMethod(folder.getFileName().toString(), byte[].class);
        Object bytes = Files.readAllBytes(RESOURCES.resolve(input));

        ReflectionSupport.invokeMethod(target, ReflectionSupport.newInstance(fuzzer), bytes);
    }
}
