package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A mode that an app can run in.
 *
 * @param architecture null if it runs on any
 * @param ownMemory whether it has memory apart from the machine's
 */
record Accelerator(String mode, @Nullable String architecture, boolean ownMemory) {
    /** The most usual first. */
    static final List<Accelerator> KNOWN = List.of(
            new Accelerator("nvidia", "amd64", true),
            new Accelerator("nvidia-gb10", "arm64", false),
            new Accelerator("amd-gpu", "amd64", true),
            new Accelerator("intel-gpu", "amd64", true),
            new Accelerator("amd", "amd64", false),
            new Accelerator("intel", "amd64", false),
            new Accelerator("apple-m", "arm64", false),
            new Accelerator("moore-soc", "arm64", false),
            new Accelerator("cpu", null, false));

    static Optional<Accelerator> read(Field field) {
        return field.choice(
                        KNOWN.stream().map(Accelerator::mode).toList(),
                        Map.of(),
                        "an accelerator mode",
                        Rule.OLARES_RESOURCES)
                .flatMap(mode ->
                        KNOWN.stream().filter(known -> known.mode.equals(mode)).findFirst());
    }

    boolean runsOn(String machine) {
        return architecture == null || architecture.equals(machine);
    }
}
