package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.helm.HelmResult.Failure;
import dev.appfeed.internal.helm.HelmResult.Kind;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A chart's files with every packed dependency unpacked. Also maps the names in Helm's output back to the job's files.
 */
final class ChartFiles {
    static final String METADATA = "Chart.yaml";
    static final String SCHEMA = "values.schema.json";

    /** Follows an archive's name in the folder that it is unpacked to. Helm takes no meaning from a folder's name. */
    static final String UNPACKED = "!/";

    /** The folders of subcharts, to any depth. Helm passes over those whose names start with a dot or underscore. */
    static final String SUBCHART_FOLDERS = "(?:charts/[^/._][^/]*+/)*+";

    private static final Pattern TEMPLATE = Pattern.compile(SUBCHART_FOLDERS + "templates/");
    private static final Pattern CRD = Pattern.compile("(?is).*\\.(?:yaml|yml|json)");
    private static final Pattern SUBCHART = Pattern.compile("charts/([^/]+)/");
    private static final byte[] BOM = "\uFEFF".getBytes(UTF_8);

    private final NavigableMap<String, byte[]> files;
    private final Map<String, Map<String, String>> subchartsByFolder = new HashMap<>();

    ChartFiles(SortedMap<String, byte[]> files) {
        this.files = Collections.unmodifiableNavigableMap(new TreeMap<>(files));
    }

    SortedMap<String, byte[]> files() {
        return files;
    }

    byte[] content(String path) {
        return files.getOrDefault(path, new byte[0]);
    }

    boolean isTemplate(String path) {
        return TEMPLATE.matcher(path).lookingAt();
    }

    /** The job's file that a path came from. */
    static String origin(String path) {
        int archiveEnd = path.indexOf(".tgz" + UNPACKED);
        return archiveEnd < 0 ? path : path.substring(0, archiveEnd + ".tgz".length());
    }

    /**
     * Makes a failure at a position. A position inside a packed dependency goes into the message, because the job's
     * file is the archive.
     */
    static Failure failureAt(Kind kind, String path, int line, int column, String message) {
        String file = origin(path);
        if (file.equals(path)) {
            return new Failure(kind, file, line, column, message);
        }
        String inside = path.substring(file.length() + UNPACKED.length()).replace(UNPACKED, "/");
        return new Failure(kind, file, 0, 0, message + " (in " + inside + (line > 0 ? ":" + line : "") + ")");
    }

    /** The path of what Helm calls, say, {@code shop/charts/ALIAS/templates/a.yaml}. */
    Optional<String> pathOf(String templateName) {
        return resolve(templateName.substring(templateName.indexOf('/') + 1)).filter(files::containsKey);
    }

    /** The paths of the chart's CRD files and then of the given subcharts'. */
    List<String> crds(List<String> subcharts) {
        return Stream.concat(Stream.of(""), subcharts.stream().flatMap(name -> resolve(name).stream()))
                .distinct()
                .flatMap(folder -> under(folder + "crds/"))
                .filter(CRD.asMatchPredicate())
                .toList();
    }

    /** The folder of the subchart with this name or alias, at any depth. */
    Optional<String> folderOf(String name) {
        return files.keySet().stream()
                .filter(path -> path.endsWith(METADATA))
                .map(path -> subcharts(path.substring(0, path.length() - METADATA.length()))
                        .get(name))
                .filter(Objects::nonNull)
                .findFirst();
    }

    static byte[] withoutBom(byte[] content) {
        boolean marked = content.length >= BOM.length && Arrays.equals(content, 0, BOM.length, BOM, 0, BOM.length);
        return marked ? Arrays.copyOfRange(content, BOM.length, content.length) : content;
    }

    private Optional<String> resolve(String name) {
        String folder = "";
        Matcher subchart = SUBCHART.matcher(name);
        while (subchart.lookingAt()) {
            folder = subcharts(folder).get(subchart.group(1));
            if (folder == null) {
                return Optional.empty();
            }
            subchart.region(subchart.end(), name.length());
        }
        return Optional.of(folder + name.substring(subchart.regionStart()));
    }

    private Map<String, String> subcharts(String folder) {
        return subchartsByFolder.computeIfAbsent(folder, this::readSubcharts);
    }

    /** The folders of a chart's direct subcharts, by name and by alias. */
    private Map<String, String> readSubcharts(String parent) {
        Map<String, String> byName = new HashMap<>();
        Map<List<String>, String> byNameAndVersion = new HashMap<>();
        Pattern metadataFile = Pattern.compile(Pattern.quote(parent) + "charts/[^/._][^/]*/Chart\\.yaml");
        under(parent + "charts/").filter(metadataFile.asMatchPredicate()).forEach(path -> {
            String folder = path.substring(0, path.length() - METADATA.length());
            LooseYaml metadata = yaml(path);
            byName.putIfAbsent(metadata.get("name").text(), folder);
            byNameAndVersion.put(nameAndVersion(metadata), folder);
        });
        Map<String, String> folders = new HashMap<>(byName);
        for (String file : List.of(METADATA, "requirements.yaml")) {
            for (LooseYaml dependency : yaml(parent + file).get("dependencies").items()) {
                String anyVersion = byName.get(dependency.get("name").text());
                if (anyVersion != null) {
                    LooseYaml name = dependency.get(dependency.get("alias").isPresent() ? "alias" : "name");
                    folders.put(name.text(), byNameAndVersion.getOrDefault(nameAndVersion(dependency), anyVersion));
                }
            }
        }
        return folders;
    }

    private static List<String> nameAndVersion(LooseYaml chart) {
        return List.of(chart.get("name").text(), chart.get("version").text());
    }

    private LooseYaml yaml(String path) {
        return LooseYaml.parse(new String(content(path), UTF_8));
    }

    private Stream<String> under(String folder) {
        return files.subMap(folder, folder + Character.MAX_VALUE).keySet().stream();
    }
}
