package dev.appfeed.internal.kind.olares;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.Fixtures;
import dev.appfeed.feed.FeedJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecipeFactsTest {
    @TempDir
    Path library;

    @Test
    void onlyWhatAffectsAnInstallationChangesTheRecipe() throws IOException {
        Path app = library.resolve("manifests/notes");
        Fixtures.copy(Path.of("src/test/cases/builds/olares/manifests/notes"), app);
        Path manifest = app.resolve(ManifestFile.NAME);
        String original = recipe();

        replace(manifest, "Keeps notes.", "Holds notes.");
        replace(manifest, "Each copy is", "A copy is");
        replace(manifest, "title: API", "title: Interface");
        replace(manifest, "title: Web", "title: HTTP");
        replace(app.resolve("i18n/zh-CN").resolve(ManifestFile.NAME), "笔记", "便签");
        Fixtures.write(app.resolve("owners"), "owners: [someone]\n");
        assertThat(recipe()).isEqualTo(original);

        replace(manifest, "authLevel: public", "authLevel: internal");
        assertThat(recipe()).isNotEqualTo(original);
    }

    private String recipe() throws IOException {
        assertThat(Fixtures.build(library).succeeded()).isTrue();
        Path release = Fixtures.files(library.resolve("target/appfeed/public/releases"))
                .get(0);
        return FeedJson.readRelease(Files.readAllBytes(release)).recipe().sha256();
    }

    private static void replace(Path file, String from, String to) throws IOException {
        assertThat(file).content(UTF_8).contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }
}
