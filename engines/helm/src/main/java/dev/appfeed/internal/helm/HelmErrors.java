package dev.appfeed.internal.helm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.helm.HelmResult.Failure;
import dev.appfeed.internal.helm.HelmResult.Kind;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the place and the cause in the text of a Helm error. */
final class HelmErrors {
    private static final String PLACE = "(?<name>[^\\n]+?):(?<line>\\d{1,9})(?::(?<offset>\\d{1,9}))?";

    /** Helm's own forms, for a parse error and for {@code fail} and {@code required}. */
    private static final Pattern SUMMARY = Pattern.compile("(?:parse|execution) error at \\(" + PLACE + "\\): ");

    /** Go's form, repeated for each {@code include} and {@code tpl} on the way to the cause. */
    private static final Pattern FRAME =
            Pattern.compile("template: " + PLACE + ": (?:executing \".*?\" at <(?s:.*?)>: )?");

    private static final Pattern WRAPPING = Pattern.compile("error calling (?:include|tpl): "
            + "(?:(?:error during tpl function execution for|cannot parse template) \"(?:[^\"\\\\]++|\\\\.)*+\": )?");

    private static final Pattern STARTED_AT = Pattern.compile(" started at [^\\n]+:(\\d{1,9})$");
    private static final Pattern NOT_YAML = Pattern.compile("YAML parse error on (.+?): (?=error )");
    private static final Pattern YAML_NOISE = Pattern.compile(
            "error (?:converting YAML to JSON|unmarshaling JSON): (?:while decoding JSON: )?(?:yaml|json): ");
    private static final Pattern YAML_LINE = Pattern.compile("line (\\d{1,9}): ");
    private static final Pattern SUBCHART = Pattern.compile("error unpacking subchart (?:tar )?(\\S+) in \\S+: ");
    private static final Pattern UNLOADABLE = Pattern.compile("cannot load ([\\w.]+): ");
    private static final Pattern SCHEMA = Pattern.compile("values don't meet the specifications of the schema.*\n");
    private static final Pattern MISSING_DEPENDENCY = Pattern.compile(".*but missing in charts/ directory: ");
    private static final Pattern VALUES =
            Pattern.compile("failed to parse \\S+: (?:cannot unmarshal yaml document: )?");

    /** A template can fail with any text, and searching all of it would take quadratic time. */
    private static final int LONGEST_PLACE = 2000;

    private final ChartFiles chart;
    private String rest;

    private HelmErrors(String error, ChartFiles chart) {
        this.rest = error;
        this.chart = chart;
    }

    static Failure read(String error, ChartFiles chart) {
        return new HelmErrors(error, chart).read();
    }

    private Failure read() {
        Optional<Matcher> summary = take(SUMMARY);
        if (summary.isPresent()) {
            return inTemplate(
                    summary.get(), summary.get().group().startsWith("execution") ? Kind.REFUSED : Kind.TEMPLATE);
        }
        if (FRAME.matcher(rest).lookingAt()) {
            return inInnermostFrame();
        }
        Optional<Matcher> notYaml = take(NOT_YAML);
        if (notYaml.isPresent()) {
            return inOutput(notYaml.get().group(1));
        }
        if (take(SCHEMA).isPresent()) {
            return againstSchema();
        }
        if (take(MISSING_DEPENDENCY).isPresent()) {
            return new Failure(Kind.CHART, ChartFiles.METADATA, 0, 0, "dependencies are missing from charts/: " + rest);
        }
        if (take(VALUES).isPresent()) {
            take(YAML_NOISE);
            return new Failure(Kind.CHART, null, 0, 0, "the values are not a YAML map: " + withoutGoTypes(rest));
        }
        return rest.startsWith("chart requires kubeVersion")
                ? new Failure(Kind.KUBE_VERSION, ChartFiles.METADATA, 0, 0, rest)
                : inLoading();
    }

    private Failure inInnermostFrame() {
        Matcher innermost = take(FRAME).orElseThrow();
        while (take(WRAPPING).isPresent()) {
            Optional<Matcher> frame = take(FRAME);
            // The text that tpl is given is in no file.
            if (frame.isPresent() && chart.pathOf(frame.get().group("name")).isPresent()) {
                innermost = frame.get();
            }
        }
        return inTemplate(innermost, Kind.TEMPLATE);
    }

    private Failure inTemplate(Matcher place, Kind kind) {
        int line = Integer.parseInt(place.group("line"));
        Matcher started = STARTED_AT.matcher(rest).region(Math.max(0, rest.length() - LONGEST_PLACE), rest.length());
        if (started.find()) {
            // Go names the place where it gave up, which is often the end of the file.
            line = place.group("offset") == null ? Integer.parseInt(started.group(1)) : line;
            rest = rest.substring(0, started.start());
        }
        Optional<String> path = chart.pathOf(place.group("name"));
        if (path.isEmpty()) {
            return new Failure(kind, null, 0, 0, cause());
        }
        String offset = place.group("offset");
        int column = offset == null ? 0 : column(path.get(), line, Integer.parseInt(offset));
        return ChartFiles.failureAt(kind, path.get(), line, column, cause());
    }

    /** Converts Go's column, which counts bytes from 0. */
    private int column(String path, int line, int offset) {
        String[] lines = new String(ChartFiles.withoutBom(chart.content(path)), ISO_8859_1).split("\n", -1);
        if (line < 1 || line > lines.length || offset > lines[line - 1].length()) {
            return 0;
        }
        String before = new String(lines[line - 1].substring(0, offset).getBytes(ISO_8859_1), UTF_8);
        return before.codePointCount(0, before.length()) + 1;
    }

    private Failure inOutput(String name) {
        take(YAML_NOISE);
        String where = take(YAML_LINE)
                .map(line -> " at line " + line.group(1) + " of a document")
                .orElse("");
        String message = rest.startsWith("cannot unmarshal")
                ? "the output is not a Kubernetes resource: " + withoutGoTypes(rest)
                : "the output is not valid YAML" + where + ": " + rest;
        return chart.pathOf(name)
                .map(path -> ChartFiles.failureAt(Kind.YAML, path, 0, 0, message))
                .orElseGet(() -> new Failure(Kind.YAML, null, 0, 0, message));
    }

    /** Helm lists each chart as "NAME:" and then its violations. */
    private Failure againstSchema() {
        List<String> lines = rest.lines().map(String::strip).toList();
        String folder = chart.folderOf(lines.get(0).replaceFirst(":$", "")).orElse("");
        String message = lines.stream()
                .skip(1)
                .map(line -> line.replaceFirst("^- (?:at '': )?", ""))
                .collect(Collectors.joining("; "))
                .replace(":; ", ": ")
                .replace("file:///" + ChartFiles.SCHEMA, ChartFiles.SCHEMA);
        // No value can mend a schema that does not compile.
        Kind kind = lines.size() > 1 && !lines.get(1).startsWith("- ") ? Kind.CHART : Kind.SCHEMA;
        return ChartFiles.failureAt(kind, folder + ChartFiles.SCHEMA, 0, 0, message);
    }

    private Failure inLoading() {
        StringBuilder folder = new StringBuilder();
        for (Optional<Matcher> subchart = take(SUBCHART); subchart.isPresent(); subchart = take(SUBCHART)) {
            folder.append("charts/").append(subchart.get().group(1)).append('/');
        }
        boolean aboutMetadata = !folder.isEmpty() || rest.startsWith("validation: ");
        Optional<String> file = take(UNLOADABLE).map(name -> name.group(1));
        take(YAML_NOISE);
        int line = take(YAML_LINE).map(at -> Integer.parseInt(at.group(1))).orElse(0);
        rest = withoutGoTypes(rest.replaceFirst("^validation: ", ""));
        if (file.isEmpty() && !aboutMetadata) {
            return new Failure(Kind.CHART, null, 0, 0, cause());
        }
        String path = folder + file.orElse(ChartFiles.METADATA);
        return chart.files().containsKey(path) || !ChartFiles.origin(path).equals(path)
                ? ChartFiles.failureAt(Kind.CHART, path, line, 0, cause())
                : new Failure(Kind.CHART, null, 0, 0, cause() + " in " + folder);
    }

    private static String withoutGoTypes(String message) {
        return message.replaceFirst(
                        "^cannot unmarshal (\\w+) into Go struct field \\w*\\.(\\S+) of type .*",
                        "$2 cannot be of type $1")
                .replaceFirst("^cannot unmarshal (\\w+) into Go value of type .*", "expected a map, found $1");
    }

    /** The cause as a message. It starts in lower case, unless it starts with a name such as URL or Chart.yaml. */
    private String cause() {
        boolean sentence =
                Pattern.compile("\\p{Lu}\\p{Ll}*(?:[\\s,:]|$)").matcher(rest).lookingAt();
        return sentence ? Character.toLowerCase(rest.charAt(0)) + rest.substring(1) : rest;
    }

    /** Removes the pattern from the front of the text, if it is there. */
    private Optional<Matcher> take(Pattern pattern) {
        Matcher matcher = pattern.matcher(rest);
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        rest = rest.substring(matcher.end());
        return Optional.of(matcher);
    }
}
