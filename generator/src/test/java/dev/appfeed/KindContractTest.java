package dev.appfeed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.DiffRequest;
import dev.appfeed.api.DiffResult;
import dev.appfeed.api.Library;
import dev.appfeed.api.Progress;
import dev.appfeed.api.PublishRequest;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValidateRequest;
import dev.appfeed.feed.FeedJson;
import dev.appfeed.feed.Index;
import dev.appfeed.internal.check.Rules;
import dev.appfeed.internal.cluster.ResourceRule;
import dev.appfeed.internal.emit.RenderedFiles;
import dev.appfeed.internal.kind.AppDraft;
import dev.appfeed.internal.kind.Kind;
import dev.appfeed.internal.kind.NoteKind;
import dev.appfeed.internal.library.Kinds;
import dev.appfeed.internal.library.Selection;
import dev.appfeed.internal.model.CheckedApp;
import dev.appfeed.internal.model.RecipeDigest;
import dev.appfeed.internal.pipeline.CheckedLibrary;
import dev.appfeed.internal.pipeline.Pipeline;
import dev.appfeed.internal.pipeline.Session;
import dev.appfeed.internal.pipeline.WorkingTree;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every kind must do, tried on its own starter app. {@link NoteKind} shows that a new kind needs nothing else. */
@ParameterizedClass
@MethodSource("kinds")
class KindContractTest {
    private static final List<Kind> KINDS =
            Stream.concat(Stream.of(new NoteKind()), Kinds.ALL.stream()).toList();
    /** The last word on a line. */
    private static final Pattern VALUE = Pattern.compile("(?m)\\w(?=\\W*$)");

    private static Session session;

    private final Kind kind;

    @TempDir
    Path temp;

    private Library library;
    private SortedMap<String, byte[]> files;

    KindContractTest(Kind kind) {
        this.kind = kind;
    }

    static Stream<Named<Kind>> kinds() {
        return KINDS.stream().map(kind -> Named.of(kind.name(), kind));
    }

    @BeforeAll
    static void open() {
        session = Session.open(KINDS, Rules.ALL);
    }

    @AfterAll
    static void close() {
        session.close();
    }

    @BeforeEach
    void writeTheStarter() throws IOException {
        library = Library.at(temp.resolve("library"));
        var draft = new AppDraft("demo", null, folder -> "");
        kind.addStarterFiles(draft, session.helm());
        files = draft.files();
        for (String path : files.keySet()) {
            write(path, original(path));
        }
    }

    @Test
    void itsStarterBuildsWithNoProblem() throws IOException {
        Report report = new AppFeedSession(session).build(BuildRequest.of(library), Progress.NONE);

        Path out = library.root().resolve("target/appfeed");
        assertThat(Fixtures.text(report)).isEqualTo("Checked 1 app: no problems\n");
        assertThat(FeedJson.readIndex(Files.readAllBytes(out.resolve("public/index.json")))
                        .apps())
                .extracting(Index.App::kind)
                .containsExactly(kind.name());
        assertThat(out.resolve("public/apps/demo/index.html")).exists();
        assertThat(out.resolve("rendered/preview/demo/manifests.yaml"))
                .content(UTF_8)
                .contains("kind: ");
    }

    @Test
    void anyChangeThatAltersARenderingAltersTheDigest() throws IOException {
        Outcome before = outcome().orElseThrow();
        int altering = 0;
        for (Edit edit : edits()) {
            write(edit.path(), edit.text());
            Optional<Outcome> after = outcome()
                    .filter(found -> found.version().equals(before.version())
                            && !found.rendered().equals(before.rendered()));
            if (after.isPresent()) {
                altering++;
                assertThat(after.get().digest())
                        .as("%s:%n%s", edit.path(), edit.text())
                        .isNotEqualTo(before.digest());
            }
            write(edit.path(), original(edit.path()));
        }
        assertThat(altering).isPositive();
    }

    @Test
    void aChangedRecipeUnderItsOldVersionFailsTheReviewAndThePublication() throws IOException {
        Git.init(library.root()).commitAll(1_700_000_000);
        var appfeed = new AppFeedSession(session);
        PublishRequest publish = PublishRequest.toFolder(library, temp.resolve("feed"));
        assertThat(appfeed.publish(publish, Progress.NONE).report().succeeded()).isTrue();

        alterTheRendering();

        DiffResult review = appfeed.diff(DiffRequest.of(library).withBase("HEAD"), Progress.NONE);
        assertThat(review.verdicts())
                .first()
                .extracting(DiffResult.Verdict::id, DiffResult.Verdict::level, DiffResult.Verdict::app)
                .containsExactly("version.not-raised", DiffResult.Level.ERROR, "demo");
        assertThat(review.succeeded()).isFalse();
        assertThat(Fixtures.ids(appfeed.publish(publish, Progress.NONE).report()))
                .contains("publish.changed");
    }

    @Test
    void aRuleOnResourcesSeesItsResources() {
        ResourceRule rule = (resource, deployed, problems) ->
                problems.add(Rule.POD_VALUE, resource.at(), "saw a " + resource.kind(), "");
        var rules = new Rules(List.of(), List.of(), List.of(rule), List.of());

        Report report = new AppFeedSession(new Session(session.helm(), KINDS, rules))
                .validate(ValidateRequest.of(library), Progress.NONE);

        assertThat(report.diagnostics())
                .isNotEmpty()
                .allMatch(found -> found.message().matches("saw a \\w+") && found.position() != null);
    }

    private record Edit(String path, String text) {}

    private record Outcome(String version, String digest, Map<String, String> rendered) {}

    /** One for each line of each file, which lengthens its last word by a digit. */
    private List<Edit> edits() {
        return files.keySet().stream()
                .flatMap(path -> VALUE.matcher(original(path))
                        .results()
                        .map(word -> new Edit(
                                path,
                                new StringBuilder(original(path))
                                        .insert(word.end(), '1')
                                        .toString())))
                .toList();
    }

    private void alterTheRendering() throws IOException {
        Outcome before = outcome().orElseThrow();
        for (Edit edit : edits()) {
            write(edit.path(), edit.text());
            if (outcome()
                    .filter(found -> found.version().equals(before.version())
                            && !found.rendered().equals(before.rendered()))
                    .isPresent()) {
                return;
            }
            write(edit.path(), original(edit.path()));
        }
    }

    /** Empty if the app is invalid. */
    private Optional<Outcome> outcome() {
        var problems = new Problems();
        CheckedLibrary checked = new Pipeline(session, Progress.NONE)
                .check(new WorkingTree(library).open(problems).orElseThrow(), Selection.ALL);
        if (!checked.report(problems, false).succeeded()) {
            return Optional.empty();
        }
        CheckedApp app = checked.apps().get(0).checked().get().orElseThrow();
        var rendered = new TreeMap<String, String>();
        app.renderings()
                .forEach(one -> RenderedFiles.write(
                        one, (part, path, content) -> rendered.put(path, new String(content, UTF_8))));
        return Optional.of(
                new Outcome(app.app().version(), RecipeDigest.of(app.app()).sha256(), rendered));
    }

    private String original(String path) {
        return new String(files.get(path), UTF_8);
    }

    private void write(String path, String text) throws IOException {
        Fixtures.write(library.manifests().resolve("demo").resolve(path), text);
    }
}
