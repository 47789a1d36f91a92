package dev.appfeed.internal.helm;

import static dev.appfeed.internal.helm.Charts.chart;
import static dev.appfeed.internal.helm.Charts.failure;
import static dev.appfeed.internal.helm.Charts.job;
import static dev.appfeed.internal.helm.Charts.onlyYaml;
import static dev.appfeed.internal.helm.Charts.output;
import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.internal.helm.TextResult.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedHelm.class)
class PlaceholdersTest {
    private final Helm helm;

    PlaceholdersTest(Helm helm) {
        this.helm = helm;
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            {{ randAlphaNum 12 | upper }}                               => XXXXXXXXXXXX
            {{- 12 | randAlpha -}}                                      => xxxxxxxxxxxx
            {{ print (randAscii (add 6 6 | int)) "|)" }}                => xxxxxxxxxxxx|)
            {{randNumeric 12}}                                          => 111111111111
            {{ randBytes 9 | b64dec }}                                  => xxxxxxxxx
            {{ add (randInt 5 2000000000) 1 }}                          => 6
            {{ upper uuidv4 }}                                          => 00000000-0000-4000-8000-000000000000
            {{ now | date "2006" }}                                     => 2000
            {{ now.Year }} {{ unixEpoch (now | dateModify "1h") }}      => 2000 946688400
            {{ date "2006" "no time" }} {{ htmlDate .missing }}         => 2000 2000-01-01
            {{ dateInZone "2006 15" now "UTC" }}                        => 2000 00
            {{ ago (toDate "2006" "1999") }}                            => 0s
            {{ durationRound (toDate "2006" "1999") }}                  => 0s
            {{ shuffle "abcdefghijklmnopqrstuvwxyz" }}                  => abcdefghijklmnopqrstuvwxyz
            {{ htpasswd "ann" "secret" | trunc 13 }} {{ bcrypt "a" | trunc 15 }} => ann:$2a$10$xx $2a$10$xxxxxxxx
            {{ encryptAES "key" "text" | b64dec | trunc 8 }}            => xxxxxxxx
            {{ genPrivateKey "ecdsa" | splitList "\\n" | rest | first }} => cGxhY2Vob2xkZXI=
            {{ (genSignedCert "a" nil nil 1 (genCA "ca" 1)).Cert | splitList "\\n" | rest | first }} => cGxhY2Vob2xkZXI=
            {{ tpl (print "{{ rand" "Alpha 12 }}") . }}                 => xxxxxxxxxxxx
            {{ tpl `{{ tpl "{{ if true }}{{ now.Year }}{{ end }}" . }}` . }} => 2000
            """)
    void standsInForWhatVaries(String template, String expected) {
        assertThat(helm.evaluate(template, "", false, true)).isEqualTo(new Text(expected, false));
        assertThat(helm.evaluate(template, "", false, false))
                .isInstanceOfSatisfying(
                        Text.class, real -> assertThat(real.varies()).isTrue());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            now {{ "now }} {{ now" }} {{/* }} {{ now */}}{{ `uuidv4` }}  => now now }} {{ now uuidv4
            {{ $now := .now }}{{ $now }} {{ (dict "keys" 1).keys }}      => today 1
            {{ date "2006-01-02 15 MST" 86400 }} {{ durationRound "90m" }} => 1970-01-02 00 UTC 1h
            {{ $unused := randAlpha 5 }}{{ len (randAlpha 7) }}          => 7
            {{ tpl "{{ .now }} keys" . }}                                => today keys
            """)
    void leavesTheRestAlone(String template, String expected) {
        assertThat(helm.evaluate(template, "now: today", false, true)).isEqualTo(new Text(expected, false));
        assertThat(helm.evaluate(template, "now: today", false, false)).isEqualTo(new Text(expected, false));
    }

    @Test
    void ordersKeysAndValues() {
        String data = "{a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9, j: ten}";

        assertThat(helm.evaluate("{{ range keys . }}{{ . }}{{ end }} {{ values . }}", data, false, true))
                .isEqualTo(new Text("abcdefghij [1 2 3 4 5 6 7 8 9 ten]", false));
    }

    @Test
    void reachesValuesThatAPackedDependencyEvaluates() {
        var files = Charts.withPacked(
                chart(),
                "db",
                "values.yaml",
                "password: '{{ randAlphaNum 16 }}'",
                "templates/a.yaml",
                "{raw: {{ quote .Values.password }}, evaluated: {{ tpl .Values.password . }} }");

        assertThat(onlyYaml(helm.render(job(files))))
                .isEqualTo("{raw: \"{{ randAlphaNum 16 }}\", evaluated: xxxxxxxxxxxxxxxx }");
        HelmResult real = helm.render(job(files, "", false));
        assertThat(output(real).varies()).isTrue();
        assertThat(onlyYaml(real)).doesNotContain("xxxxxxxxxxxxxxxx");
    }

    @Test
    void saysWhenOnlyAPlaceholderFails() {
        assertThat(helm.evaluate(
                        "{{ if eq (randAlpha 20) (randAlpha 20) }}{{ fail \"same\" }}{{ end }}", "", false, true))
                .extracting(result -> failure(result).message())
                .isEqualTo("same (with placeholders for random and clock values)");
    }
}
