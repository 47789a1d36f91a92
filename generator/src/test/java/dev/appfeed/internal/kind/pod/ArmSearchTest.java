package dev.appfeed.internal.kind.pod;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.internal.problem.Problem;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.SourceText;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArmSearchTest {
    @Test
    void armsThatTogetherTakeTooLongEndTheSearch() {
        var template =
                new PodTemplate(new SourceText("pod", "a: 1\n" + "{% if false %}b: 2{% endif %}\n".repeat(9), false));
        var problems = new Problems();
        var rendered = new ArrayList<String>();
        var search = new ArmSearch(
                template,
                List.of(),
                template.evaluate(List.of(), Map.of()).armsTaken(),
                problems,
                () -> Duration.ofSeconds(4L * rendered.size()).toNanos());

        search.forEachOtherArm((rendering, when) -> rendered.add(when));

        assertThat(rendered).hasSize(4);
        assertThat(search.overLimit()).isTrue();
        assertThat(problems.list())
                .extracting(Problem::message)
                .containsExactly("checking the template's arms takes longer than the limit of 10 seconds");
    }
}
