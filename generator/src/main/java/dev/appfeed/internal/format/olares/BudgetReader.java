package dev.appfeed.internal.format.olares;

import dev.appfeed.internal.format.CommonFields;
import dev.appfeed.internal.format.olares.Schema.InstallModel;
import dev.appfeed.internal.model.Quantities;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.Wording;
import dev.appfeed.internal.source.yaml.Field;
import dev.appfeed.internal.source.yaml.Fields;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the resources in {@code spec}: flat, or as a list with one item for each accelerator. */
final class BudgetReader {
    private static final Rule RULE = Rule.OLARES_RESOURCES;
    private static final String AUTOMATIC = "-1";
    private static final List<String> MAIN =
            List.of("requiredCpu", "limitedCpu", "requiredMemory", "limitedMemory", "requiredDisk");
    private static final List<String> PER_MODE =
            Stream.concat(MAIN.stream(), Stream.of("limitedDisk")).toList();

    private final boolean templateOnly;
    private final List<String> architectures;

    private BudgetReader(boolean templateOnly, List<String> architectures) {
        this.templateOnly = templateOnly;
        this.architectures = architectures;
    }

    static List<Budget> read(Sections sections, Schema schema, List<String> architectures) {
        var reader = new BudgetReader(
                Expect.enabled(sections.options(), "templateOnly").isPresent(), architectures);
        Fields spec = sections.spec();
        List<Fields> modes = Expect.maps(spec, "accelerator");
        if (modes.isEmpty()) {
            requireAll(spec, MAIN);
            return List.of(new Budget(null, reader.amounts(spec, "Gpu")));
        }
        Field accelerator = spec.get("accelerator").orElseThrow();
        if (schema.model() == InstallModel.V2) {
            accelerator.report(
                    RULE, "a v2 app cannot list accelerators", "give requiredCpu and the others directly under `spec`");
        } else if (PER_MODE.stream().anyMatch(key -> spec.get(key).isPresent())) {
            accelerator.report(
                    RULE, "the resources are given both here and directly under `spec`", "keep one of the two");
        }
        Expect.distinct(modes, "mode", RULE);
        return modes.stream().map(reader::forMode).toList();
    }

    private Budget forMode(Fields item) {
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
        return new Budget(mode.flatMap(Field::text).orElse(""), amounts(item, "GPUMemory"));
    }

    private static void requireAll(Fields owner, List<String> keys) {
        List<String> missing =
                keys.stream().filter(key -> owner.get(key).isEmpty()).toList();
        if (!missing.isEmpty()) {
            owner.report(
                    RULE,
                    "no " + Wording.oneOf(missing) + " is given here",
                    "add each, with a quantity such as 500m, 2 or 128Mi");
        }
    }

    private Map<String, Budget.Amount> amounts(Fields owner, String gpuMemory) {
        var amounts = new HashMap<String, Budget.Amount>();
        for (String resource : List.of("Cpu", "Memory", "Disk", gpuMemory)) {
            Optional<Budget.Amount> required = owner.get("required" + resource).flatMap(this::amount);
            Optional<Budget.Amount> limited = owner.get("limited" + resource).flatMap(this::amount);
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

    private Optional<Budget.Amount> amount(Field field) {
        return field.scalar().flatMap(written -> {
            Optional<BigDecimal> value = Quantities.parse(written.text()).filter(number -> number.signum() >= 0);
            if (written.text().equals(AUTOMATIC)) {
                checkAutomatic(field);
            } else if (value.isEmpty()) {
                field.report(
                        RULE,
                        Wording.quoted(written.text()) + " is not a Kubernetes quantity of 0 or more",
                        CommonFields.quantityHint(written.text()));
            }
            return value.map(number -> new Budget.Amount(number, written));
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
