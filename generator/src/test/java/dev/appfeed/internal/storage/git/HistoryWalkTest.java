package dev.appfeed.internal.storage.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.Git;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One walk for all paths must agree with one real {@code git log} for each, on histories as tangled as can be made. */
class HistoryWalkTest {
    private static final List<String> FILES =
            List.of("m/a/a.yml", "m/a/x.md", "m/a-b/a-b.yml", "m/a.b", "m/b/b.yml", "m/c/c.yml", "top");
    private static final List<String> PATHS =
            Stream.concat(FILES.stream(), Stream.of("m/a", "m/b", "m/never")).toList();

    @TempDir
    Path temp;

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithGitLog(int seed) throws IOException {
        Git git = Git.init(temp);
        git.runAt(0, randomHistory(new Random(seed), seed % 2 == 1), "fast-import", "--quiet", "--force");

        Map<String, PathDates> dates;
        try (GitRepository repository = GitRepository.around(temp).orElseThrow()) {
            dates = repository.dates(PATHS);
        }

        for (String path : PATHS) {
            List<Instant> log = git.run("log", "--format=%ct", "--", path)
                    .lines()
                    .map(time -> Instant.ofEpochSecond(Long.parseLong(time)))
                    .toList();
            assertThat(dates.get(path))
                    .as(path)
                    .isEqualTo(log.isEmpty() ? PathDates.UNKNOWN : new PathDates(log.get(log.size() - 1), log.get(0)));
        }
    }

    /** Several roots, merges that take either side or neither, deletions, and if asked for, clocks that are wrong. */
    private static String randomHistory(Random random, boolean skewed) {
        var script = new StringBuilder();
        var trees = new ArrayList<Map<String, Integer>>();
        for (int commit = 0; commit < 60; commit++) {
            int wanted = commit == 0 || (commit < 40 && random.nextInt(15) == 0)
                    ? 0
                    : List.of(1, 1, 1, 2, 2, 3).get(random.nextInt(6));
            List<Integer> parents = random.ints(wanted, Math.max(0, commit - 6), Math.max(1, commit))
                    .distinct()
                    .boxed()
                    .toList();
            var tree = new HashMap<String, Integer>();
            for (String file : FILES) {
                int inherited = parents.isEmpty()
                        ? 0
                        : trees.get(parents.get(random.nextInt(parents.size()))).get(file);
                tree.put(file, random.nextInt(8) == 0 ? random.nextInt(3) : inherited);
            }
            trees.add(tree);
            long time = 1_700_000_000L + commit + 100L * (commit + (skewed ? random.nextInt(30) : 0));
            script.append(
                    "reset refs/heads/main\ncommit refs/heads/main\nmark :%d\ncommitter T <t@example.org> %d +0000\ndata 0\n"
                            .formatted(commit + 1, time));
            for (int i = 0; i < parents.size(); i++) {
                script.append(i == 0 ? "from :" : "merge :")
                        .append(parents.get(i) + 1)
                        .append('\n');
            }
            script.append("deleteall\n");
            tree.forEach((file, content) ->
                    script.append(content == 0 ? "" : "M 644 inline " + file + "\ndata 1\n" + content + "\n"));
        }
        return script.toString();
    }
}
