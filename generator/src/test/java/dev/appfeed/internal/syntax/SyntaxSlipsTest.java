package dev.appfeed.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.problem.Span;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxSlipsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "JSON | 1 | ```json~{}~```              | : the line has a Markdown code fence",
                "JSON | 2 | {~“a”: “s3cret”~}           | : the line has curly quotes",
                "JSON | 2 | {~\"a\":\u00A0\"s3cret\"~}  | : the line has a no-break or other special space",
                "JSON | 2 | {~// s3cret~}               | : the line has a comment",
                "JSON | 2 | {~\"a\": 1,5~}              | : the line has a comma in a number",
                "JSON | 1 | {\"a\": NaN}                | : the line has NaN or Infinity",
                "JSON | 1 | {\"a\": \"“s3cret” //\" 1}  | ''",
                "TOML | 1 | ```toml~a = 1~```           | : the line has a Markdown code fence",
                "TOML | 2 | b = 1~a = “s3cret”~c = 1    | : the line has curly quotes",
                "TOML | 2 | b = 1~a\u00A0= 1~c = 1      | : the line has a no-break or other special space",
                "TOML | 2 | b = 1~a = 1,5~c = 1         | : the line has a comma in a number",
                "TOML | 1 | a = s3cret # “why”          | ''"
            })
    void theCauseIsNamedButNoValue(String syntax, int line, String text, String cause) {
        var source = new SourceText("values", text.replace('~', '\n'), true);
        var problems = new Problems();

        assertThat(syntax.equals("JSON") ? JsonReader.read(source, problems) : TomlReader.read(source, problems))
                .isEmpty();

        assertThat(problems.list()).extracting(Problem::message).containsExactly("this is not valid " + syntax + cause);
        assertThat(((Span) problems.list().get(0).at()).line()).isEqualTo(line);
    }
}
