package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.syntax.yaml.Mapping;
import dev.appfeed.internal.syntax.yaml.Nodes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The users and the hardware, other than the preview's, that a package tells apart. */
final class OtherInstallations {
    private static final Pattern USER = Pattern.compile("\\.Values\\.(admin|isAdmin)\\b");
    private static final Pattern GPU = Pattern.compile("\\.Values\\.(gpu|GPU|nodes)\\b");
    private static final Pattern ARCHITECTURE = Pattern.compile("\\.Values\\.(cluster|nodes)\\b");
    private static final Pattern DEVICE = Pattern.compile("\\.Values\\.deviceName\\s++\"([^\"\\n]{1,40})\"");
    private static final int MAX_DEVICES = 4;

    private OtherInstallations() {}

    /** Each as an environment's {@code platform} section, by its circumstances. */
    static Map<String, Mapping> of(Installation preview, Views<Manifest> manifests, Chart chart) {
        String templates = chart.templates().map(SourceText::text).collect(Collectors.joining("\n"));
        var found = new LinkedHashMap<String, Mapping>();
        if (manifests.differ()
                || USER.matcher(templates).find()
                || !manifests.admin().placement().subcharts().isEmpty()) {
            found.put("for a user who is not the administrator", Nodes.map(Map.of("isAdmin", Nodes.of(false))));
        }
        if (GPU.matcher(templates).find()) {
            Stream.concat(Accelerator.KNOWN.stream().map(Accelerator::mode), Stream.of("none"))
                    .filter(mode -> !mode.equals(preview.acceleratorMode()))
                    .filter(mode -> templates.contains('"' + mode + '"')
                            || preview.manifest().budgets().stream().anyMatch(budget -> mode.equals(budget.mode())))
                    .forEach(mode -> found.put("with the accelerator " + mode, nested("GPU", "Type", mode)));
        }
        if (ARCHITECTURE.matcher(templates).find()) {
            preview.manifest().architectures().stream()
                    .filter(architecture -> !architecture.equals(preview.architecture()))
                    .forEach(architecture -> found.put("on " + architecture, nested("cluster", "arch", architecture)));
        }
        DEVICE.matcher(templates)
                .results()
                .map(name -> name.group(1))
                .distinct()
                .limit(MAX_DEVICES)
                .forEach(device ->
                        found.put("on the device " + device, Nodes.map(Map.of("deviceName", Nodes.of(device)))));
        return found;
    }

    private static Mapping nested(String outer, String inner, String value) {
        return Nodes.map(Map.of(outer, Nodes.map(Map.of(inner, Nodes.of(value)))));
    }
}
