package dev.appfeed.internal.pipeline;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.Fixtures;
import dev.appfeed.api.Library;
import dev.appfeed.internal.cache.UserCache;
import dev.appfeed.internal.emit.LivePublic;
import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.storage.watch.WatchedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Only what has changed is made again. */
@Timeout(value = 2, unit = MINUTES)
class LiveSurveyTest {
    @TempDir
    Path library;

    private final LivePublic output = new LivePublic();
    private final Set<byte[]> made = Collections.newSetFromMap(new IdentityHashMap<>());

    @Test
    void anEditCostsOnlyTheAppsThatReadTheFile() throws Exception {
        for (String name : List.of("blog", "chat", "wiki")) {
            Fixtures.app(library, name);
        }
        Fixtures.write(library.resolve("shared/README.md"), "Shared\n");
        Files.createSymbolicLink(library.resolve("manifests/chat/README.md"), Path.of("../../shared/README.md"));
        Fixtures.write(library.resolve("environments/office/wiki.yml"), "app: wiki\n");
        try (var files = WatchedFiles.polling();
                var helm = new Helm(UserCache.folder("helm"))) {
            var survey = new LiveSurvey(Library.at(library), files, helm);

            assertThat(remade(survey)).containsExactly("blog", "chat", "wiki");
            assertThat(after(survey, "manifests/blog/README.md", "Blog\n")).containsExactly("blog");
            assertThat(after(survey, "shared/README.md", "Shared anew\n")).containsExactly("chat");
            assertThat(after(survey, "environments/office/environment.yml", "architecture: amd64\n"))
                    .containsExactly("wiki");
            assertThat(after(survey, "notes.txt", "Notes\n")).isEmpty();
        }
    }

    private List<String> after(LiveSurvey survey, String file, String text) throws IOException, InterruptedException {
        Fixtures.write(library.resolve(file), text);
        survey.awaitChange();
        return remade(survey);
    }

    /** The apps that have a file which is not the very one of an earlier build. */
    private List<String> remade(LiveSurvey live) {
        Survey survey = live.take();
        return output.update(survey.settings(), survey.apps()).entrySet().stream()
                .filter(file -> made.add(file.getValue()))
                .flatMap(file -> LivePublic.appOf(file.getKey()).stream())
                .distinct()
                .sorted()
                .toList();
    }
}
