package dev.appfeed.internal.forge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangeRequestTest {
    private static final String BASE = "b".repeat(40);
    private static final String HEAD = "c".repeat(40);
    private static final String TARGET = "d".repeat(40);

    @TempDir
    Path folder;

    @Test
    void aRunForNoRequestHasNone() throws IOException {
        String push = Files.writeString(folder.resolve("event.json"), "{}").toString();

        assertThat(ChangeRequest.detect(Map.of("CI_MERGE_REQUEST_IID", "3"))).isEmpty();
        assertThat(ChangeRequest.detect(Map.of("GITLAB_CI", "true", "CI_MERGE_REQUEST_IID", "")))
                .isEmpty();
        assertThat(ChangeRequest.detect(
                        Map.of("GITHUB_ACTIONS", "true", "GITHUB_EVENT_PATH", push, "GITHUB_REF", "refs/heads/main")))
                .isEmpty();
    }

    @Test
    void aPullRequestIsReadFromItsEvent() throws IOException {
        Path event = Files.writeString(folder.resolve("event.json"), """
                {"pull_request": {"number": 3, "base": {"ref": "release/1", "sha": "%s"}, "head": {"sha": "%s"}}}
                """.formatted(BASE, HEAD));

        ChangeRequest request = ChangeRequest.detect(Map.of(
                        "GITHUB_ACTIONS", "true",
                        "GITHUB_EVENT_PATH", event.toString(),
                        "GITHUB_SERVER_URL", "https://git.example.org",
                        "GITHUB_REPOSITORY", "acme/apps",
                        "GITHUB_RUN_ID", "12"))
                .orElseThrow();

        assertThat(request.baseRevisions()).containsExactly(BASE, "refs/remotes/origin/release/1");
        assertThat(request.headCommit()).contains(HEAD);
        assertThat(request.runUrl()).contains(URI.create("https://git.example.org/acme/apps/actions/runs/12"));
    }

    @Test
    void withoutTheEventsFileTheVariablesServe() {
        ChangeRequest request = ChangeRequest.detect(Map.of(
                        "GITHUB_ACTIONS", "true",
                        "GITHUB_EVENT_PATH", folder.resolve("not-mounted").toString(),
                        "GITHUB_REF", "refs/pull/3/merge",
                        "GITHUB_BASE_REF", "main"))
                .orElseThrow();

        assertThat(request.baseRevisions()).containsExactly("refs/remotes/origin/main");
        assertThat(request.headCommit()).isEmpty();
        assertThat(request.runUrl()).isEmpty();
    }

    @Test
    void aMergeRequestIsReadFromEachKindOfPipeline() {
        var environment = new HashMap<>(Map.of(
                "GITLAB_CI", "true",
                "CI_MERGE_REQUEST_IID", "3",
                "CI_PROJECT_ID", "42",
                "CI_MERGE_REQUEST_PROJECT_ID", "42",
                "CI_COMMIT_SHA", HEAD,
                "CI_MERGE_REQUEST_DIFF_BASE_SHA", BASE,
                "CI_MERGE_REQUEST_TARGET_BRANCH_NAME", "main",
                "CI_MERGE_REQUEST_TARGET_BRANCH_SHA", "",
                "CI_JOB_URL", "https://git.example.org/acme/apps/-/jobs/12"));
        ChangeRequest detached = ChangeRequest.detect(environment).orElseThrow();
        environment.putAll(Map.of(
                "CI_PROJECT_ID",
                "99",
                "CI_COMMIT_SHA",
                "e".repeat(40),
                "CI_MERGE_REQUEST_SOURCE_BRANCH_SHA",
                HEAD,
                "CI_MERGE_REQUEST_TARGET_BRANCH_SHA",
                TARGET));
        ChangeRequest mergedInFork = ChangeRequest.detect(environment).orElseThrow();

        assertThat(detached.baseRevisions()).containsExactly(BASE, "refs/remotes/origin/main");
        assertThat(detached.headCommit()).contains(HEAD);
        assertThat(detached.runUrl()).contains(URI.create("https://git.example.org/acme/apps/-/jobs/12"));
        assertThat(mergedInFork.baseRevisions()).containsExactly(TARGET, BASE);
        assertThat(mergedInFork.headCommit()).contains(HEAD);
    }
}
