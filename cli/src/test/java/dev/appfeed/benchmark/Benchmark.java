package dev.appfeed.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Makes its own libraries, times whole processes on them, and prints ratios. {@code .ci/benchmark} starts it. */
public final class Benchmark {
    private static final int RUNS = 3;

    private final Path launcher;
    private final Libraries libraries;
    private final Path work;
    private int outputs;

    private Benchmark(Path launcher, Path samples, Path work) {
        this.launcher = launcher;
        this.libraries = new Libraries(samples);
        this.work = work;
    }

    /** Takes the launcher, the sample apps' folder, an empty folder, and the names of any rows to run alone. */
    public static void main(String[] args) throws Exception {
        var benchmark = new Benchmark(Path.of(args[0]), Path.of(args[1]), Path.of(args[2]));
        var rows = new LinkedHashMap<String, Callable<String>>();
        rows.put("history", benchmark::history);
        rows.put("start", benchmark::start);
        rows.put("charts", benchmark::charts);
        rows.put("scale", benchmark::scale);
        rows.put("diff", benchmark::diff);
        rows.put("serve", benchmark::serve);
        List<String> wanted = args.length > 3 ? List.of(args).subList(3, args.length) : List.copyOf(rows.keySet());
        if (!rows.keySet().containsAll(wanted)) {
            throw new IllegalArgumentException("The rows are " + rows.keySet());
        }
        System.out.printf(
                "%d cores, Java %s; the median of %d runs, and the most memory of any%n%n",
                Runtime.getRuntime().availableProcessors(), Runtime.version(), RUNS);
        System.out.println("| Work | Took | Beside | Ratio | Target |\n|---|---|---|---|---|");
        for (String row : wanted) {
            System.out.print(rows.get(row).call());
        }
    }

    private String history() throws Exception {
        Path library = libraries.pods(work.resolve("history"), 1000, 3000);
        Cost feed = median(() -> build(library, "--only", "feed"));
        int step = 40;
        double sampled = 0;
        for (int app = 0; app < 1000; app += step) {
            String name = Libraries.name(app);
            sampled += Cost.of(new ProcessBuilder(
                            "git",
                            "-C",
                            library.toString(),
                            "log",
                            "--format=%ct",
                            "--",
                            "manifests/" + name + "/" + name + ".yml"))
                    .seconds();
        }
        return row(
                "Feed of 1,000 apps with 3,000 commits",
                feed,
                "one `git log` per app, %.0f s".formatted(sampled * step),
                "%.0f times faster".formatted(sampled * step / feed.seconds()),
                "40 times, in 512 MB");
    }

    private String start() throws Exception {
        Path library = libraries.pods(work.resolve("start"), 20, 60);
        return row("Feed of 20 apps", median(() -> build(library, "--only", "feed")), "", "", "1 s");
    }

    private String charts() throws Exception {
        Path library = libraries.charts(work.resolve("charts"), 350);
        Cost cold = median(() -> build(library));
        Path kept = work.resolve("kept");
        appfeed("build", "--library", library, "--out", kept);
        Cost bare =
                median(() -> BareHelmLoop.time(library.resolve("manifests"), kept.resolve("rendered/preview"), work));
        var edits = new AtomicInteger();
        Cost warm = median(() -> {
            Files.writeString(
                    library.resolve("manifests/" + Libraries.name(0) + "/values.yaml"),
                    "edit" + edits.incrementAndGet() + ": true\n",
                    StandardOpenOption.APPEND);
            return appfeed("build", "--library", library, "--out", kept);
        });
        Path fresh = work.resolve("fresh");
        appfeed("build", "--library", library, "--out", fresh);
        Cost.of(new ProcessBuilder("diff", "-r", "-x", ".appfeed", kept.toString(), fresh.toString()));
        return row(
                        "Full build of 350 charts",
                        cold,
                        "a bare helm-java loop, %.1f s".formatted(bare.seconds()),
                        "%.1f times".formatted(cold.seconds() / bare.seconds()),
                        "3 times, in 1 GB")
                + row(
                        "The same after one app changed",
                        warm,
                        "the cold build; the bytes are identical",
                        "%.2f".formatted(warm.seconds() / cold.seconds()),
                        "0.25");
    }

    private String scale() throws Exception {
        Path small = libraries.pods(work.resolve("small"), 1000, 1000);
        Path large = libraries.pods(work.resolve("large"), 10_000, 10_000);
        Cost thousand = median(() -> build(small));
        Cost many = median(() -> build(large));
        return row(
                "Full build of 10,000 pod apps",
                many,
                "1,000 apps, %.1f s".formatted(thousand.seconds()),
                "%.1f times".formatted(many.seconds() / thousand.seconds()),
                "12 times, in 1 GB");
    }

    private String diff() throws Exception {
        Path library = libraries.pods(work.resolve("diff"), 1000, 3000);
        Files.writeString(
                library.resolve("manifests/" + Libraries.name(0) + "/README.md"),
                "More words.\n",
                StandardOpenOption.APPEND);
        return row(
                "`diff` of one app among 1,000",
                median(() -> appfeed("diff", "--library", library, "--base", "HEAD")),
                "",
                "",
                "2 s");
    }

    private String serve() throws Exception {
        var rows = new StringBuilder();
        for (int apps : List.of(20, 1000)) {
            try (var server = new Preview(launcher, libraries.pods(work.resolve("serve" + apps), apps, apps))) {
                rows.append(row(
                        "`serve`, from a save to the new page, among %,d apps".formatted(apps),
                        median(server::edit),
                        "",
                        "",
                        "0.5 s"));
            }
        }
        return rows.toString();
    }

    /** Into a new folder, so that nothing is reused. */
    private Cost build(Path library, String... options) throws Exception {
        Path out = work.resolve("out" + outputs++);
        Cost cost = appfeed(Stream.concat(Stream.of("build", "--library", library, "--out", out), Stream.of(options))
                .toArray());
        Cost.of(new ProcessBuilder("rm", "-rf", out.toString()));
        return cost;
    }

    private Cost appfeed(Object... arguments) throws Exception {
        return Cost.of(new ProcessBuilder(Stream.concat(Stream.of(launcher), Stream.of(arguments))
                .map(String::valueOf)
                .toList()));
    }

    private static Cost median(Callable<Cost> run) throws Exception {
        var costs = new ArrayList<Cost>();
        for (int i = 0; i < RUNS; i++) {
            // Or the files of the run before would be written out during this one.
            Cost.of(new ProcessBuilder("sync"));
            costs.add(run.call());
        }
        costs.sort(Comparator.comparingDouble(Cost::seconds));
        return new Cost(
                costs.get(RUNS / 2).seconds(),
                costs.stream().mapToLong(Cost::megabytes).max().orElseThrow());
    }

    private static String row(String what, Cost cost, String beside, String ratio, String target) {
        return String.format(
                Locale.ROOT,
                "| %s | %.2f s, %d MB | %s | %s | %s |%n",
                what,
                cost.seconds(),
                cost.megabytes(),
                beside,
                ratio,
                target);
    }
}
