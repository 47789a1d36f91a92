package dev.appfeed.internal.helm;

import static dev.appfeed.internal.helm.Charts.chart;
import static dev.appfeed.internal.helm.Charts.job;
import static dev.appfeed.internal.helm.Charts.onlyYaml;
import static dev.appfeed.internal.helm.Charts.output;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedHelm.class)
class ChartRenderingTest {
    private final Helm helm;

    ChartRenderingTest(Helm helm) {
        this.helm = helm;
    }

    @Test
    void givesTemplatesTheJobAndTheChartAsHelmDoes() {
        var files = chart(
                "values.yaml", "{greeting: hello, name: nobody}",
                "data/motd", "open",
                "templates/_name.tpl", "{{ .Values.greeting }} {{ .Values.name }}",
                "templates/a.yaml", """
                        release: {{ .Release.Name }} {{ .Release.Namespace }} {{ .Capabilities.KubeVersion }}
                        template: {{ .Template.Name }}
                        included: {{ include (print $.Template.BasePath "/_name.tpl") . }}
                        files: {{ range $path, $_ := .Files }}{{ $path }}{{ end }}
                        """);

        assertThat(onlyYaml(helm.render(new HelmJob(files, "front", "store", "1.31.2", "name: Zoë 🛒", true))))
                .isEqualTo("""
                        release: front store v1.31.2
                        template: shop/templates/a.yaml
                        included: hello Zoë 🛒
                        files: data/motd""");
    }

    @Test
    void listsCrdsThenResourcesInInstallOrderThenHooks() {
        var files = chart(
                "crds/a.yaml",
                        "\uFEFFkind: CustomResourceDefinition\nx: '{{ raw }}'\n---\nkind: CustomResourceDefinition",
                "crds/README.md", "kind: Prose",
                "templates/NOTES.txt", "kind: Notes",
                "templates/a.yaml", """
                        kind: Secret
                        metadata: {annotations: {"helm.sh/{{ "hook" }}": "pre-install, test"}}
                        ---
                        kind: Widget
                        ---
                        # only a comment
                        ---
                        kind: Deployment
                        note: helm.sh/hook
                        ---
                        kind: Job
                        metadata: {annotations: {helm.sh/hook: crd-install}}
                        """,
                "templates/b.yaml", "kind: Gadget\r\n---\r\nkind: 'Service'\r\n",
                "templates/empty.yaml", "");

        assertThat(output(helm.render(job(files))).documents())
                .extracting(
                        Document::file,
                        document -> document.yaml().lines().findFirst().orElseThrow(),
                        Document::crd)
                .containsExactly(
                        tuple("crds/a.yaml", "kind: CustomResourceDefinition", true),
                        tuple("crds/a.yaml", "kind: CustomResourceDefinition", true),
                        tuple("templates/b.yaml", "kind: 'Service'", false),
                        tuple("templates/a.yaml", "kind: Deployment", false),
                        tuple("templates/b.yaml", "kind: Gadget", false),
                        tuple("templates/a.yaml", "kind: Widget", false),
                        tuple("templates/a.yaml", "kind: Secret", false));
    }

    @Test
    void namesTheRealFilesOfEnabledSubcharts() {
        var files = chart(
                "Chart.yaml",
                Charts.metadata("shop") + """
                        dependencies:
                          - {name: db, version: 1.0.0, alias: orders}
                          - {name: cache, version: 1.0.0, condition: cache.enabled}
                        """,
                "charts/vendored/Chart.yaml",
                Charts.metadata("db"),
                "charts/vendored/crds/a.yaml",
                "kind: CustomResourceDefinition",
                "charts/vendored/templates/a.yaml",
                "name: {{ .Template.Name }}");
        Charts.withPacked(files, "cache", "crds/a.yaml", "kind: CustomResourceDefinition", "templates/a.yaml", "a: b");

        assertThat(output(helm.render(job(files, "cache: {enabled: false}", true)))
                        .documents())
                .containsExactly(
                        new Document("charts/vendored/crds/a.yaml", "kind: CustomResourceDefinition\n", true),
                        new Document(
                                "charts/vendored/templates/a.yaml",
                                "name: shop/charts/orders/templates/a.yaml\n",
                                false));
        assertThat(output(helm.render(job(files, "cache: {enabled: true}", true)))
                        .documents())
                .filteredOn(document -> document.file().equals("charts/cache-1.0.0.tgz"))
                .extracting(Document::crd)
                .containsExactly(true, false);
    }

    @Test
    void keepsADocumentThatLooksLikeHelmsOwnHeading() {
        var files = chart("templates/a.yaml", "a: 1\n---\n# Source: other/templates/b.yaml\nb: 2");

        assertThat(output(helm.render(job(files))).documents())
                .extracting(Document::file, Document::yaml)
                .containsExactly(
                        tuple("templates/a.yaml", "a: 1\n"),
                        tuple("templates/a.yaml", "# Source: other/templates/b.yaml\nb: 2\n"));
    }

    @Test
    void leavesOutIgnoredFiles() {
        var files = chart(
                ".helmignore", "drafts/",
                "templates/drafts/a.yaml", "{{ broken",
                "templates/.a.yaml.swp", "{{ broken",
                "templates/a.yaml", "a: 1");

        assertThat(onlyYaml(helm.render(job(files)))).isEqualTo("a: 1");
    }

    @Test
    void keepsConcurrentJobsApart() {
        var files = chart("templates/a.yaml", "id: {{ .Values.id }}");

        assertThat(IntStream.range(0, 24).parallel().mapToObj(i -> onlyYaml(helm.render(job(files, "id: " + i, true)))))
                .containsExactlyElementsOf(
                        IntStream.range(0, 24).mapToObj(i -> "id: " + i).toList());
    }
}
