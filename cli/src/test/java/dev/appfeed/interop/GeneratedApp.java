package dev.appfeed.interop;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** A valid pod app with a seeded choice of every feature of the format. Its parts can be changed before it is written. */
final class GeneratedApp {
    private static final List<String> TYPES =
            List.of("text", "textarea", "password", "checkbox", "number", "email", "url");
    private static final List<String> SIZES = List.of("1", "512", "1.5", "5000", "0.25");
    private static final List<String> UNITS =
            List.of("", "b", " bytes", "Mb", " GiB", "k", "KIB", " mebibytes", "Gi", "TB");
    private static final List<String> TEXT_EXPRESSIONS = List.of(
            "%s",
            "%s | upper",
            "%s | trim",
            "(\"<\" ~ %s ~ \">\")",
            "%s | default(\"none\", true)",
            "%s | replace(\" \", \"_\")",
            "%s | length | string",
            "(\"set\" if %s else \"unset\")",
            "%s | urlencode",
            "%s | list | reverse | join",
            "\"[%%s]\" | format(%s)");

    final String name;
    final Map<String, Object> description = new LinkedHashMap<>();
    final Map<String, Map<String, Object>> variables = new LinkedHashMap<>();
    final Map<String, Map<String, Object>> networks = new LinkedHashMap<>();
    /** A valid value for each variable that takes one. */
    final Map<String, String> answers = new LinkedHashMap<>();

    String template;

    private final Random random;
    private final Map<String, String> otherFiles = new LinkedHashMap<>();

    GeneratedApp(String name, long seed) {
        this.name = name;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        description.putAll(new TreeMap<>(Map.of(
                "display_name", prose(),
                "description", prose(),
                "category", any(List.of("tools", "network", "Home automation")),
                "version", any(List.of("1", "1.10", "2.4.1-r3", "2024.01", "v1-beta.2")),
                "architectures", any(List.of(List.of("amd64"), List.of("arm64"), List.of("arm64", "amd64"))))));
        maybe(description, "homepage", "https://example.org/" + name);
        maybe(description, "documentation", "https://example.org/docs?a=1&b=é");
        maybe(description, "x_vendor", Map.of("rank", List.of(1, 2.5, true, "a")));
        var requirements = new LinkedHashMap<String, Object>();
        maybe(requirements, "storage", any(SIZES) + any(UNITS));
        maybe(requirements, "memory", any(SIZES) + any(UNITS));
        maybe(description, "requirements", requirements);

        var env = new StringBuilder("        - {name: APP, value: app}\n");
        for (int i = random.nextInt(6); i > 0; i--) {
            env.append(variable(any(List.of("zone_", "admin_", "m")) + (char) ('a' + i)));
        }
        boolean hostNetwork = random.nextInt(5) == 0;
        if (!hostNetwork) {
            addNetworks();
        }
        template = "apiVersion: v1\nkind: Pod\nmetadata:\n  name: " + name + "\nspec:\n"
                + (hostNetwork
                        ? "  hostNetwork: true\n"
                        : any(List.of("", "  restartPolicy: Always\n", "  hostNetwork: false\n")))
                + "  containers:\n    - name: web\n      image: registry.example.org/web:1.0\n      env:\n" + env
                + "status: {}\n";
        addProse();
    }

    TestLibrary writeTo(TestLibrary library) throws IOException {
        var whole = new LinkedHashMap<>(description);
        if (!variables.isEmpty()) {
            whole.put("vars", variables);
        }
        if (!networks.isEmpty()) {
            whole.put("networks", networks);
        }
        String folder = "manifests/" + name + "/";
        for (Map.Entry<String, String> file : otherFiles.entrySet()) {
            library.write(folder + file.getKey(), file.getValue());
        }
        return library.write(folder + name + ".yml", yaml(whole)).write(folder + name + ".kube.yml", template);
    }

    /** Declares a variable, and gives the lines of the template that read it. */
    private String variable(String key) {
        String type = any(TYPES);
        var options = new LinkedHashMap<String, Object>();
        variables.put(key, options);
        if (!type.equals("text") || random.nextBoolean()) {
            options.put("type", type);
        }
        maybe(options, "label", prose());
        maybe(options, "description", prose());
        maybe(options, "immutable", random.nextBoolean());
        maybe(options, "x_hint", "kept");
        String entry = "        - name: " + key + "\n          value: {{ %s }}\n";
        switch (type) {
            case "checkbox" -> {
                maybe(options, "default", random.nextBoolean());
                answers.put(key, String.valueOf(random.nextBoolean()));
                return "{% if " + key + " %}\n" + entry.formatted(key + " | string") + "{% endif %}\n";
            }
            case "number" -> {
                maybe(options, "default", any(List.of(8080, -1, 2.5, "12")));
                answers.put(key, any(List.of("3", "-7", "1.50")));
                return entry.formatted(any(List.of("%s | string", "(%s | default(0) | int * 2) | string"))
                        .formatted(key));
            }
            case "email", "url" -> {
                answers.put(key, type.equals("url") ? "https://example.org/a?b=c#d" : "ops@example.org");
                maybe(options, "default", answers.get(key));
                maybe(options, "required", true);
            }
            default -> textOptions(key, options);
        }
        String loop = "{% for part in (" + key + " | default(\"\")).split(\",\") %}\n" + entry.formatted("part")
                + "{% endfor %}\n";
        return random.nextInt(5) == 0
                ? loop
                : entry.formatted(any(TEXT_EXPRESSIONS).formatted(key));
    }

    private void textOptions(String key, Map<String, Object> options) {
        if (random.nextInt(4) == 0) {
            options.putAll(new TreeMap<>(
                    Map.of("default", "random_hex(12)", "auto", true, "immutable", true, "secret", true)));
            maybe(options, "reveal_once", true);
        } else {
            maybe(options, "default", any(List.of("", "plain", "0755", "no", 8080, true)));
            maybe(options, "regexp", "(?s)^.{0,200}$");
            answers.put(key, AwkwardText.shortLine(random));
        }
    }

    private void addNetworks() {
        var vlans = new ArrayList<String>();
        for (int i = random.nextInt(4); i > 0; i--) {
            var network = new LinkedHashMap<String, Object>();
            String key = any(List.of("lan", "wan", "tap")) + i;
            networks.put(key, network);
            maybe(network, "description", prose());
            if (random.nextInt(3) == 0) {
                network.put("type", "PORT");
            } else {
                vlans.add(key);
                maybe(network, "type", "VLAN");
                maybe(network, "expose", any(List.of(List.of(), List.of("80/tcp"), List.of("65535/udp", "1/tcp"))));
            }
        }
        if (networks.isEmpty() || !vlans.isEmpty()) {
            var proxy = new LinkedHashMap<String, Object>(Map.of("port", 1 + random.nextInt(65535)));
            if (!vlans.isEmpty()) {
                proxy.put("network", any(vlans));
            }
            maybe(proxy, "protect_from_vlan", random.nextBoolean());
            maybe(description, "cloud_proxy", proxy);
        }
    }

    private void addProse() {
        for (String file : List.of("README.md", "README-fr.md", "README-deu.md")) {
            maybe(otherFiles, file, "# " + prose() + any(List.of("\n", "\r\n")) + prose());
        }
        for (String locale : List.of("fr", "zh")) {
            var translation = new LinkedHashMap<String, Object>(Map.of("description", prose()));
            maybe(translation, "display_name", prose());
            maybe(translation, "vars", translated(variables.keySet(), "label", "description"));
            maybe(translation, "networks", translated(networks.keySet(), "description"));
            maybe(otherFiles, name + "-" + locale + ".yml", yaml(translation));
        }
        maybe(otherFiles, "logo.webp", "RIFF0000WEBPVP8 " + name);
    }

    private Map<String, Object> translated(Set<String> keys, String... fields) {
        var translated = new LinkedHashMap<String, Object>();
        for (String key : keys) {
            var texts = new LinkedHashMap<String, Object>();
            Stream.of(fields).forEach(field -> maybe(texts, field, prose()));
            maybe(translated, key, texts);
        }
        return translated;
    }

    private String yaml(Map<String, Object> document) {
        var options = new DumperOptions();
        options.setDefaultFlowStyle(any(List.of(DumperOptions.FlowStyle.values())));
        return new Yaml(options).dump(document);
    }

    private String prose() {
        return any(List.of("Notes ", "Équipe ", "笔记 ", "Two\nlines ")) + AwkwardText.shortLine(random);
    }

    private <T> void maybe(Map<String, T> map, String key, T value) {
        if (random.nextBoolean()) {
            map.put(key, value);
        }
    }

    private <T> T any(List<? extends T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
