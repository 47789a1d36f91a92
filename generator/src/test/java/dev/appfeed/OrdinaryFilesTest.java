package dev.appfeed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.appfeed.api.Library;
import dev.appfeed.api.RenderRequest;
import dev.appfeed.api.Report;
import dev.appfeed.feed.FileDigest;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people type reads the same however it was saved, or gets a message that names the cause. */
class OrdinaryFilesTest {
    private static final boolean ACCENTS_IN_PATHS = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));

    @TempDir
    Path temp;

    private Path library;

    /** The chart is a library chart, so that no test waits for Helm unless it needs to. */
    @BeforeEach
    void writeASmallLibrary() throws IOException {
        library = temp.resolve("small");
        Fixtures.app(library, "wiki", Fixtures.DESCRIPTION + """
                requirements:
                  memory: 1.5 GB
                vars:
                  title: {default: Desk}
                  ratio: {type: number, default: 1.5}
                  key: {auto: true, default: random_hex(8)}
                """, Fixtures.POD + """
                      args:
                        - serve
                        - {{ title }}
                        - {{ ratio }}
                        - {{ key }}
                      resources:
                        limits:
                          cpu: 0.5
                """);
        write("appfeed.yml", "title: Apps\nkeep_versions: 3\n");
        write("manifests/wiki/README.md", "Notes\n");
        write("manifests/gone/.remove", "Replaced\n");
        write("manifests/gone/strongly.manifest.yaml", "{version: 1, type: static, name: Gone}\n");
        write("manifests/shop/strongly.manifest.yaml", """
                version: 1.10
                type: static
                name: Shop
                resources:
                  cpu_limit: 0.5
                """);
        write("manifests/shop/README-fr.md", "Boutique\n");
        write("manifests/lent/Chart.yaml", """
                apiVersion: v2
                name: lent
                version: 1.0.0
                appVersion: v1
                type: library
                """);
        write("manifests/lent/values.yaml", "tag: latest\ncountry: se\ndefaultMode: 0755\nenabled: yes\ncpu: 1.0\n");
        write("manifests/lent/templates/_a.tpl", "{{/* Notes */}}\n");
        write("environments/prod/environment.yml", "variables:\n  title: Hall\n");
        write("environments/prod/wiki.yml", "values:\n  ratio: 2.5\n");
        write("environments/prod/wiki.env", "title=Front desk\n");
    }

    @Test
    void everyKindOfAppGivesTheSameBytesFromAnotherDeskInAnotherCountry() throws IOException {
        Path plain = temp.resolve("plain");
        Fixtures.copy(Path.of("../manifests"), plain.resolve("manifests"));
        Fixtures.copy(Path.of("../environments"), plain.resolve("environments"));
        Files.copy(Path.of("../appfeed.yml"), plain.resolve("appfeed.yml"));
        Fixtures.write(plain.resolve("environments/office/miniflux.env"), "# Sooner\npolling_minutes=15\n");
        Fixtures.write(plain.resolve("manifests/whoami/values.schema.json"), "{\n\"type\": \"object\"\n}\n");
        Fixtures.write(plain.resolve("manifests/whoami/.helmignore"), "*.bak\n");
        Fixtures.write(plain.resolve("manifests/whoami/files/start.sh"), "#!/bin/sh\nexec whoami\n");
        Path other = Fixtures.copy(plain, temp.resolve(ACCENTS_IN_PATHS ? "mes applis d’été (2)" : "my apps (2)"));
        List<Charset> encodings = List.of(UTF_16LE, UTF_8, UTF_16BE);
        int count = 0;
        for (Path file : Fixtures.files(other)) {
            String name = file.getFileName().toString();
            if (!name.endsWith(".png")) {
                String text = Files.readString(file).replace("\n", "\r\n");
                boolean data = name.endsWith(".sh");
                Files.writeString(file, data ? text : "\uFEFF" + text, data ? UTF_8 : encodings.get(count++ % 3));
                String twin = name.replace(".yml", ".yaml").replaceAll("(appmetadata|\\.manifest)\\.yaml", "$1.yml");
                Files.move(file, file.resolveSibling(twin));
            }
        }
        Map<String, FileDigest> expected = built(plain);

        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
            assertThat(built(other)).containsExactlyEntriesOf(expected);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void anAccentInTwoCharactersNamesTheSameEnvironmentAndSecrets() throws IOException {
        assumeTrue(ACCENTS_IN_PATHS);
        Path composed = Files.move(library.resolve("environments/prod"), library.resolve("environments/café 2"));
        String expected = rendered("café 2");

        Files.move(composed, composed.resolveSibling("cafe\u0301 2"));

        assertThat(rendered("café 2")).isEqualTo(expected);
    }

    /** A ~ stands for a no-break space. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            manifests/wiki/wiki.yml               | Desk          | “1.0”            | text.curly-quotes   | curly
            manifests/wiki/wiki.yml               | Notes for a   | “Notes: for a    | yaml.syntax         | curly
            manifests/wiki/wiki.kube.yml          | serve         | ‘serve’          | text.curly-quotes   | curly
            manifests/lent/values.yaml            | latest        | „1.0“            | text.curly-quotes   | curly
            environments/prod/wiki.env            | Front desk    | “Front desk”     | text.curly-quotes   | curly
            environments/prod/environment.yml     | Hall          | Hall~# upstairs  | text.special-space  | U+00A0
            manifests/wiki/wiki.kube.yml          | serve         | serve~--all      | text.special-space  | U+00A0
            manifests/lent/values.yaml            | country       | ~~country        | text.special-space  | U+00A0
            appfeed.yml                           | title: A      | title:~A         | yaml.syntax         | no-break
            manifests/wiki/wiki.yml               | '  memory'    | '\tmemory'       | yaml.syntax         | tab
            manifests/wiki/wiki.yml               | 1.5 GB        | 1,5 GB           | size.invalid        | with a point
            manifests/wiki/wiki.yml               | 1.5}          | 1,5}             | text.decimal-comma  | with a point
            manifests/wiki/wiki.kube.yml          | 0.5           | 0,5              | resource.field-type | with a point
            manifests/shop/strongly.manifest.yaml | 0.5           | 0,5              | strongly.resources  | with a point
            environments/prod/wiki.yml            | 2.5           | 2,5              | value.invalid       | with a point
            manifests/wiki/wiki.yml               | amd64         | AMD64            | app.architecture    | "amd64"
            manifests/shop/strongly.manifest.yaml | static        | Static           | strongly.type       | "static"
            manifests/shop/strongly.manifest.yaml | cpu_limit     | CPU_limit        | field.unknown       | "cpu_limit"
            manifests/lent/Chart.yaml             | appVersion    | appversion       | field.unknown       | "appVersion"
            appfeed.yml                           | keep_versions | Keep_Versions    | field.unknown       | "keep_versions"
            environments/prod/environment.yml     | title         | Title            | value.unused        | "title"
            manifests/lent/Chart.yaml             | v1            | 1.10             | chart.unquoted-text | the number 1.1,
            manifests/lent/values.yaml            | latest        | 0755             | chart.unquoted-text | octal
            manifests/lent/values.yaml            | latest        | 72551e2          | chart.unquoted-text | exponent
            manifests/lent/values.yaml            | se            | no               | chart.unquoted-text | a boolean
            """)
    void aSlipOfTheKeyboardIsNamed(String path, String from, String to, String id, String cause) throws IOException {
        write(path, Files.readString(library.resolve(path)).replace(from, to.replace('~', '\u00A0')));

        assertSays(path, id, cause);
    }

    @Test
    void typographyThatIsMeantPasses() throws IOException {
        write("manifests/wiki/wiki-fr.yml", """
                display_name: '“Carnet”'
                description: « Vite » et « bien »\u00A0! L’outil d’équipe, 10\u00A0Go.
                """);

        assertThat(Fixtures.validate(library).diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "appfeed.yml, Appfeed.yml",
        "environments, Environments",
        "environments/prod/wiki.yml, wiki.YML",
        "environments/prod/wiki.env, wiki.env.txt",
        "manifests/gone/.remove, .Remove",
        "manifests/shop/README-fr.md, Readme-FR.md",
        "manifests/lent/values.yaml, values.yml",
        "manifests/lent/templates, Templates"
    })
    void aNameThatIsSlightlyOffIsNamed(String path, String slip) throws IOException {
        Path right = library.resolve(path);
        Files.move(Files.move(right, temp.resolve("aside")), right.resolveSibling(slip));

        assertSays(path.replaceFirst("[^/]+$", slip), "file.ignored", "rename it to " + right.getFileName());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "appfeed.yml",
                "manifests/wiki/README.md",
                "manifests/wiki/wiki.kube.yml",
                "manifests/lent/values.yaml",
                "manifests/lent/templates/_a.tpl",
                "manifests/gone/.remove",
                "environments/prod/wiki.env"
            })
    void aLegacyCodePageIsNamed(String path) throws IOException {
        Files.writeString(library.resolve(path), Files.readString(library.resolve(path)) + "# été\n", ISO_8859_1);

        assertSays(path, "file.encoding", "legacy code page");
    }

    @ParameterizedTest
    @ValueSource(strings = {"manifests/wiki/logo.png", "manifests/shop/logo.jpg", "manifests/lent/logo.webp"})
    void anLfsPointerIsNamed(String path) throws IOException {
        write(path, "version https://git-lfs.github.com/spec/v1\r\noid sha256:" + "0".repeat(64) + "\r\nsize 9\r\n");

        assertSays(path, "file.lfs-pointer", "git lfs pull");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.10", "0755", "72551e2", "no", "2024-01-02", "12:30"})
    void textThatLooksLikeSomethingElseStaysText(String text) throws IOException {
        Files.delete(library.resolve("environments/prod/wiki.env"));
        write("environments/prod/wiki.yml", "values:\n  title: " + text + "\n");
        Path chart = library.resolve("manifests/lent/Chart.yaml");
        Files.writeString(chart, Files.readString(chart).replace("v1", text));

        assertThat(Fixtures.build(library).succeeded()).isTrue();

        String quoted = '"' + text + '"';
        assertThat(Fixtures.contents(library.resolve("target/appfeed")))
                .hasEntrySatisfying(
                        "rendered/prod/wiki/manifests.yaml",
                        pod -> assertThat(pod).contains("- " + quoted))
                .hasEntrySatisfying(
                        "rendered/prod/wiki/values.yaml",
                        values -> assertThat(values).contains("title: " + quoted))
                .hasEntrySatisfying(
                        "public/charts/index.yaml", index -> assertThat(index).contains("appVersion: " + quoted));
    }

    private void write(String path, String text) throws IOException {
        Fixtures.write(library.resolve(path), text);
    }

    private void assertSays(String path, String id, String cause) {
        Report report = Fixtures.validate(library);
        assertThat(report.diagnostics())
                .as(Fixtures.text(report))
                .filteredOn(found -> found.file().equals(path) && found.id().equals(id))
                .singleElement()
                .satisfies(found -> assertThat(found.message() + found.hint()).contains(cause));
    }

    private String rendered(String environment) {
        return AppFeed.render(RenderRequest.of(Library.at(library), "wiki")
                        .withEnvironment(environment)
                        .withProcessEnvironment(Map.of("APPFEED_SECRET_SEED", "a seed that is long enough to be one")))
                .text()
                .orElseThrow();
    }

    private static Map<String, FileDigest> built(Path library) throws IOException {
        assertThat(Fixtures.build(library).diagnostics()).isEmpty();
        Path out = library.resolve("target/appfeed");
        var digests = new TreeMap<String, FileDigest>();
        for (Path file : Fixtures.files(out)) {
            digests.put(out.relativize(file).toString(), FileDigest.of(Files.readAllBytes(file)));
        }
        return digests;
    }
}
