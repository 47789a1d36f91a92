package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.BuildRequest;
import dev.appfeed.api.Diagnostic;
import dev.appfeed.api.DiffRequest;
import dev.appfeed.api.Library;
import dev.appfeed.api.Progress;
import dev.appfeed.api.Report;
import dev.appfeed.api.ValidateRequest;
import dev.appfeed.internal.check.LibraryRule;
import dev.appfeed.internal.check.Rules;
import dev.appfeed.internal.cluster.ResourceRule;
import dev.appfeed.internal.library.Kinds;
import dev.appfeed.internal.model.CheckedApp;
import dev.appfeed.internal.pipeline.Session;
import dev.appfeed.internal.problem.Rule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rule that is only added to its list works everywhere. */
class NewRuleTest {
    /** Nothing but this class knows that two apps must not have one display name. */
    private final class DisplayNameRule implements LibraryRule {
        @Override
        public Stream<Fact> factsOf(CheckedApp checked) {
            seen.add(checked.app().name());
            return Stream.of(Fact.of(
                    checked.app(),
                    checked.app().versionAt(),
                    checked.app().listing().displayName().in("en")));
        }

        @Override
        public List<Breach> check(Context library) {
            var owners = new HashMap<List<String>, String>();
            return library.facts().get().stream()
                    .filter(fact -> owners.putIfAbsent(fact.values(), fact.app()) != null)
                    .map(fact -> fact.breach(
                            Rule.APP_LINK, fact.app() + " is called as " + owners.get(fact.values()), "rename it"))
                    .toList();
        }
    }

    @TempDir
    Path root;

    private final Set<String> seen = ConcurrentHashMap.newKeySet();
    private AppFeedSession appfeed;
    private Library library;

    @BeforeEach
    void fourAppsOfWhichTwoClash() throws IOException {
        ResourceRule noLatest = (resource, deployed, problems) -> resource.containers()
                .flatMap(container -> container.scalar("image").stream())
                .filter(image -> image.text().endsWith(":latest"))
                .forEach(image -> problems.add(Rule.POD_VALUE, image.span(), "it floats", "pin it"));
        appfeed = new AppFeedSession(Session.open(
                Kinds.ALL, new Rules(List.of(), List.of(), List.of(noLatest), List.of(new DisplayNameRule()))));
        library = Library.at(root);
        call("blog", "Blog");
        call("wiki", "Wiki");
        call("x", "Same");
        call("y", "Same");
    }

    @AfterEach
    void close() {
        appfeed.close();
    }

    @Test
    void aCachedBuildFindsAClashWithAnAppThatItDoesNotRead() throws IOException {
        assertThat(messages(appfeed.build(BuildRequest.of(library), Progress.NONE)))
                .containsExactly("y is called as x");
        call("blog", "Wiki");
        seen.clear();

        Report report = appfeed.build(BuildRequest.of(library), Progress.NONE);

        assertThat(messages(report)).containsExactly("wiki is called as blog", "y is called as x");
        assertThat(seen).containsExactly("blog");
    }

    @Test
    void aReviewFindsAClashWithAnAppThatDidNotChange() throws IOException {
        Git.init(root).commitAll(1_700_000_000);
        call("blog", "Wiki");

        assertThat(messages(appfeed.diff(DiffRequest.of(library).withBase("HEAD"), Progress.NONE)
                        .report()))
                .containsExactly("wiki is called as blog");
        assertThat(messages(appfeed.validate(ValidateRequest.of(library).withSince("HEAD"), Progress.NONE)))
                .containsExactly("wiki is called as blog");
    }

    @Test
    void aReviewReadsNoOtherAppIfTheFactsAreTheSame() throws IOException {
        Git.init(root).commitAll(1_700_000_000);
        Fixtures.write(root.resolve("manifests/blog/README.md"), "News");

        assertThat(appfeed.diff(DiffRequest.of(library).withBase("HEAD"), Progress.NONE)
                        .report()
                        .diagnostics())
                .isEmpty();
        assertThat(seen).containsExactly("blog");
    }

    @Test
    void aRuleOnResourcesSeesEachArmAndEachInstanceAndSpeaksOnce() throws IOException {
        Fixtures.app(
                root,
                "wiki",
                Fixtures.DESCRIPTION + "vars: {tag: {default: '1'}, debug: {type: checkbox}}\n",
                Fixtures.POD + """
                    - {name: a, image: "always:latest"}
                    - name: b
                      image: {{ ("b:" ~ tag) }}
                {% if debug %}
                    - {name: c, image: "debug:latest"}
                {% endif %}
                """);
        Fixtures.write(root.resolve("environments/lab/wiki.yml"), "values: {tag: latest}");

        assertThat(messages(appfeed.validate(ValidateRequest.of(library).withApps(List.of("wiki")), Progress.NONE)))
                .containsExactly("it floats", "it floats (in lab/wiki)", "it floats (when debug is ticked)");
    }

    private void call(String app, String displayName) throws IOException {
        Fixtures.app(root, app, Fixtures.DESCRIPTION.replace("Wiki", displayName), Fixtures.POD);
    }

    private static List<String> messages(Report report) {
        return report.diagnostics().stream().map(Diagnostic::message).toList();
    }
}
