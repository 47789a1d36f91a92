package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.kind.olares.ManifestVersions.InstallModel;
import dev.appfeed.internal.kubernetes.Quantities;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the resources in {@code spec}: flat, or as a list with one item for each accelerator. */
final class RequirementsReader {
    private static final Rule RULE = Rule.OLARES_RESOURCES;
    private static final String AUTOMATIC = "-1";
    private static final List<String> MAIN =
            List.of("requiredCpu", "limitedCpu", "requiredMemory", "limitedMemory", "requiredDisk");
    private static final List<String> PER_MODE =
            Stream.concat(MAIN.stream(), Stream.of("limitedDisk")).toList();

    private final boolean templateOnly;
    private final List<String> architectures;

    private RequirementsReader(boolean templateOnly, List<String> architectures) {
        this.templateOnly = templateOnly;
        this.architectures = architectures;
    }

    static List<ResourceRequirements> read(Sections sections, ManifestVersions schema, List<String> architectures) {
        var reader = new RequirementsReader(
                FieldChecks.enabled(sections.options(), "templateOnly").isPresent(), architectures);
        Fields spec = sections.spec();
        List<Fields> modes = FieldChecks.maps(spec, "accelerator");
        if (modes.isEmpty()) {
            requireAll(spec, MAIN);
            return List.of(new ResourceRequirements(null, reader.amounts(spec, "Gpu")));
        }
        Field accelerator = spec.get("accelerator").orElseThrow();
        if (schema.model() == InstallModel.V2) {
            accelerator.report(
                    RULE, "a v2 app cannot list accelerators", "give requiredCpu and the others directly under `spec`");
        } else if (PER_MODE.stream().anyMatch(key -> spec.get(key).isPresent())) {
            accelerator.report(
                    RULE, "the resources are given both here and directly under `spec`", "keep one of the two");
        }
        FieldChecks.distinct(modes, "mode", RULE);
        return modes.stream().map(reader::forMode).toList();
    }

    private ResourceRequirements forMode(Fields item) {
        requireAll(item, PER_MODE);
        Optional<Field> mode = item.require("mode", "nvidia");
        mode.flatMap(Accelerator::read).ifPresent(accelerator -> {
            if (!architectures.isEmpty() && architectures.stream().noneMatch(accelerator::runsOn)) {
                mode.orElseThrow()
                        .report(
                                RULE,
                                accelerator.mode() + " needs " + accelerator.architecture()
                                        + ", which is not in supportArch",
                                "add it there, or remove this mode");
            }
            item.get("requiredGPUMemory")
                    .or(() -> item.get("limitedGPUMemory"))
                    .filter(field -> !accelerator.ownMemory())
                    .ifPresent(field -> field.report(
                            RULE,
                            accelerator.mode() + " has no memory apart from the machine's",
                            "count it in requiredMemory and limitedMemory, and remove the GPU's"));
        });
        return new ResourceRequirements(mode.flatMap(Field::text).orElse(""), amounts(item, "GPUMemory"));
    }

    private static void requireAll(Fields owner, List<String> keys) {
        List<String> missing =
                keys.stream().filter(key -> owner.get(key).isEmpty()).toList();
        if (!missing.isEmpty()) {
            owner.report(
                    RULE,
                    "no " + Messages.oneOf(missing) + " is given here",
                    "add each, with a quantity such as 500m, 2 or 128Mi");
        }
    }

    private Map<String, ResourceRequirements.Amount> amounts(Fields owner, String gpuMemory) {
        var amounts = new HashMap<String, ResourceRequirements.Amount>();
        for (String resource : List.of("Cpu", "Memory", "Disk", gpuMemory)) {
            Optional<ResourceRequirements.Amount> required =
                    owner.get("required" + resource).flatMap(this::amount);
            Optional<ResourceRequirements.Amount> limited =
                    owner.get("limited" + resource).flatMap(this::amount);
            required.ifPresent(amount -> amounts.put("required" + resource, amount));
            limited.ifPresent(amount -> amounts.put("limited" + resource, amount));
            if (required.isPresent()
                    && limited.isPresent()
                    && required.get().value().compareTo(limited.get().value()) > 0) {
                owner.get("limited" + resource)
                        .orElseThrow()
                        .report(
                                RULE,
                                "limited" + resource + " is less than required" + resource + ", which is "
                                        + required.get().written().text(),
                                "raise the one or lower the other");
            }
        }
        return amounts;
    }

    private Optional<ResourceRequirements.Amount> amount(Field field) {
        return field.scalar().flatMap(written -> {
            Optional<BigDecimal> value = Quantities.parse(written.text()).filter(number -> number.signum() >= 0);
            if (written.text().equals(AUTOMATIC)) {
                checkAutomatic(field);
            } else if (value.isEmpty()) {
                field.report(
                        RULE,
                        Messages.quoted(written.text()) + " is not a Kubernetes quantity of 0 or more",
                        Quantities.hint(written.text()));
            }
            return value.map(number -> new ResourceRequirements.Amount(number, written));
        });
    }

    private void checkAutomatic(Field field) {
        if (field.name().endsWith("Disk")) {
            field.report(RULE, "Olares cannot work out disk space from a chart", "give a quantity, such as 10Gi");
        } else if (!templateOnly) {
            field.report(
                    RULE,
                    "Olares works out " + field.name() + " only for a template",
                    "give a quantity, or set `templateOnly: true` under `options`");
        }
    }
}
