package dev.appfeed.internal.command;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.Fixtures;
import dev.appfeed.api.Library;
import dev.appfeed.internal.emit.PublicFiles;
import dev.appfeed.internal.pipeline.Session;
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
class WatchedLibraryTest {
    @TempDir
    Path library;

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
                var session = Session.open()) {
            var watched = new WatchedLibrary(Library.at(library), files, session);

            assertThat(remade(watched)).containsExactly("blog", "chat", "wiki");
            assertThat(after(watched, "manifests/blog/README.md", "Blog\n")).containsExactly("blog");
            assertThat(after(watched, "shared/README.md", "Shared anew\n")).containsExactly("chat");
            assertThat(after(watched, "environments/office/environment.yml", "architecture: amd64\n"))
                    .containsExactly("wiki");
            assertThat(after(watched, "notes.txt", "Notes\n")).isEmpty();
        }
    }

    @Test
    void anEditToAChartsDependencyIsNoticed() throws Exception {
        Fixtures.app(library, "wiki");
        Fixtures.write(library.resolve("shared/Chart.yaml"), "name: base\nversion: 1.0.0\n");
        Fixtures.write(
                library.resolve("manifests/shop/Chart.yaml"),
                "name: shop\nversion: 1.0.0\ndependencies: [{name: base, repository: 'file://../../shared'}]\n");
        try (var files = WatchedFiles.polling();
                var session = Session.open()) {
            var watched = new WatchedLibrary(Library.at(library), files, session);

            assertThat(remade(watched)).containsExactly("shop", "wiki");
            assertThat(after(watched, "shared/values.yaml", "size: 2\n")).containsExactly("shop");
        }
    }

    private List<String> after(WatchedLibrary watched, String file, String text)
            throws IOException, InterruptedException {
        Fixtures.write(library.resolve(file), text);
        watched.awaitChange();
        return remade(watched);
    }

    /** The apps that have a file which is not the very one of an earlier build. */
    private List<String> remade(WatchedLibrary live) {
        assertThat(live.build().succeeded()).isTrue();
        return live.files().entrySet().stream()
                .filter(file -> made.add(file.getValue()))
                .flatMap(file -> PublicFiles.appOf(file.getKey()).stream())
                .distinct()
                .sorted()
                .toList();
    }
}
