package dev.appfeed.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked and run as real processes. */
class ArchiveIT {
    @TempDir
    Path temp;

    @Test
    void runsThroughLinksFromAnyFolderInTheCLocale() throws IOException {
        String output = shell("""
                mkdir "my tools" path && tar -xzf "$ARCHIVE" -C "my tools"
                ln -s "$PWD/my tools"/appfeed-*/bin/* path/
                library=$(printf 'biblioth\\303\\250que')
                mkdir "$library" && cp -R "$SAMPLES" "$library/" && cd "$library"
                ../path/appfeed --version
                ../path/appfeed build
                ../path/applib-validator miniflux
                ../path/applib-builder
                cmp feed.json target/appfeed/public/feed.json
                ../path/appfeed validate no-such-app 2>/dev/null || echo "status $?"
                """);

        assertThat(output).matches("""
                appfeed \\d+\\.\\d+\\.\\d+\\S*
                Checked \\d+ apps: no problems
                Wrote target/appfeed
                Checked 1 app: no problems
                Checked \\d+ apps: no problems
                Wrote feed.json
                status 1
                """);
    }

    @Test
    void aSecretInTheProcessEnvironmentShowsInRenderAndNowhereElse() throws IOException {
        String output = shell("""
                tar -xzf "$ARCHIVE" && PATH=$(echo "$PWD"/appfeed-*/bin):$PATH
                mkdir library && cp -R "$SAMPLES" "$SAMPLES/../environments" library/ && cd library
                export SMTP_PASSWORD=canary-$(printf '\\303\\251') APPFEED_SECRET_SEED=canary-seed
                appfeed render office/passwords --show env > ../rendered.env
                grep -c "smtp_password='$SMTP_PASSWORD'" ../rendered.env
                generated=$(sed -n 's/^admin_token=//p' ../rendered.env)
                {
                  appfeed build --debug
                  appfeed validate --format json
                  appfeed env show office/passwords
                  appfeed env set office/passwords smtp_port=465 --format json
                  appfeed env set office/passwords "smtp_password=$SMTP_PASSWORD" || echo refused
                  appfeed env set office/passwords smtp_password "$SMTP_PASSWORD" || echo refused
                  appfeed env unset office/passwords smtp_username
                  appfeed env replace office/miniflux --values '{"base_url": {"from_env": "SMTP_PASSWORD"}}'
                  appfeed build
                  applib-builder
                  applib-validator vaultwarden
                } > messages.txt 2>&1
                grep -c '^refused' messages.txt
                grep -r -l -e canary -e "$generated" . || echo "${#generated} digits and the password are nowhere"
                """);

        assertThat(output).isEqualTo("1\n2\n48 digits and the password are nowhere\n");
    }

    private String shell(String script) throws IOException {
        var builder =
                new ProcessBuilder("sh", "-ec", script).directory(temp.toFile()).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "ARCHIVE", System.getProperty("archive"),
                        "SAMPLES", Path.of("../manifests").toAbsolutePath().toString(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "LC_ALL", "C"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }
}
