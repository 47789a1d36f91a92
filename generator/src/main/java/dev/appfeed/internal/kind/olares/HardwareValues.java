package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.model.Environment;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.Sequence;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The values that describe the machines. Where the environment does not say, each is a PC with one NVIDIA card. */
final class HardwareValues {
    private static final String NODES = "nodes";
    private static final String CUDA_VERSION = "12.9";
    private static final long GIB = 1L << 30;

    private HardwareValues() {}

    static void add(ValuesBuilder values, Installation installation) {
        String cuda = installation
                .given("GPU", "Cuda")
                .or(() -> Optional.of(BuiltInVariable.CUDA_VERSION.valueIn(installation.environment())))
                .filter(version -> !version.isEmpty())
                .orElse(CUDA_VERSION);
        values.text("deviceName", "selfhosted").text("gpu", installation.acceleratorMode());
        values.map("GPU").text("Type", installation.acceleratorMode()).text("Cuda", cuda);
        values.map("cluster").text("arch", installation.architecture());
        List<Environment.Machine> machines = installation.environment().nodes();
        values.list(NODES, Collections.nCopies(Math.max(1, machines.size()), node(installation, cuda)));
        ValuesBuilder schedule = values.map("schedule");
        if (!installation.manifest().permissions().isEmpty()) {
            schedule.text(
                    "nodeName", machines.isEmpty() ? "node1" : machines.get(0).name());
        }
    }

    /** Olares passes the nodes as Go structs, so charts read their fields by Go's names or, after toJson, by JSON's. */
    static void addGoSpellings(ValuesBuilder values) {
        values.toMapping().get(NODES).ifPresent(nodes -> values.put(NODES, withGoSpellings(nodes, NODES)));
    }

    private static Mapping node(Installation installation, String cuda) {
        Span at = installation.manifest().at();
        ValuesBuilder cpu = ValuesBuilder.root(at)
                .number("coreNumber", 8)
                .text("arch", installation.architecture())
                .number("frequency", 3_000_000_000L)
                .text("model", "generic")
                .text("modelName", "Generic CPU")
                .text("vendor", "generic");
        // Charts tell this one by the card as well as by the mode.
        boolean gb10 = installation.acceleratorMode().equals("nvidia-gb10");
        ValuesBuilder gpu = ValuesBuilder.root(at)
                .text("vendor", "NVIDIA")
                .text("arch", gb10 ? "Blackwell" : "Ada Lovelace")
                .text("model", gb10 ? "GB10" : "4090")
                .text("modelName", gb10 ? "GB10" : "RTX 4090")
                .number("memory", 24 * GIB);
        ValuesBuilder node = ValuesBuilder.root(at)
                .text("cudaVersion", cuda)
                .list("cpu", List.of(cpu.toMapping()))
                .list(
                        "gpus",
                        installation.acceleratorMode().startsWith("nvidia") ? List.of(gpu.toMapping()) : List.of());
        return node.map("memory").number("total", 32 * GIB).toMapping();
    }

    private static Node withGoSpellings(Node node, String parent) {
        if (node instanceof Sequence list) {
            return new Sequence(
                    list.items().stream()
                            .map(item -> withGoSpellings(item, parent))
                            .toList(),
                    list.span());
        }
        if (!(node instanceof Mapping map)) {
            return node;
        }
        ValuesBuilder both = ValuesBuilder.root(map.span());
        map.entries().forEach(entry -> both.put(entry.name(), entry.value()));
        for (Mapping.Entry entry : map.entries()) {
            String goName = goName(entry.name(), parent);
            if (map.entry(goName).isEmpty()) {
                both.put(goName, withGoSpellings(entry.value(), entry.name()));
            }
        }
        return both.toMapping();
    }

    private static String goName(String key, String parent) {
        return switch (key) {
            case "", "cpu", "gpus" -> key.toUpperCase(Locale.ROOT);
            case "arch" -> parent.equals("gpus") ? "Architecture" : "Arch";
            default -> Character.toUpperCase(key.charAt(0)) + key.substring(1);
        };
    }
}
