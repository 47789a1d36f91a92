package dev.appfeed.internal.helm;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives all tests the same {@link Helm}, since starting one takes far longer than a test. */
final class SharedHelm implements ParameterResolver {
    /** Only ends a test that hangs. A slow machine must not reach it. */
    static final Duration AMPLE_TIME = Duration.ofMinutes(30);

    static final Limits UNHURRIED = new Limits(AMPLE_TIME, Limits.DEFAULT.outputBytes(), Limits.DEFAULT.memoryBytes());

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Helm.class;
    }

    @Override
    public Helm resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(
                        Helm.class,
                        type -> new Helm(pool(UNHURRIED, Path.of(System.getProperty("java.io.tmpdir")))),
                        Helm.class);
    }

    static WorkerPool pool(Limits limits, Path temporaryFolder) {
        return new WorkerPool(
                1,
                limits,
                temporaryFolder,
                Optional.of(Path.of("target/cache/helm").toAbsolutePath()));
    }
}
