package dev.appfeed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.appfeed.api.Library;
import dev.appfeed.api.Progress;
import dev.appfeed.api.RenderRequest;
import dev.appfeed.api.ValidateRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
    @Test
    void helmsWorkerServesEveryRequestAndEndsWithTheSession(@TempDir Path root) throws IOException {
        Fixtures.copy(Path.of("../manifests/whoami"), root.resolve("manifests/whoami"));
        RenderRequest request = RenderRequest.of(Library.at(root), "whoami");
        String expected = AppFeed.render(request).text().orElseThrow();
        Set<ProcessHandle> others = ProcessHandle.current().children().collect(Collectors.toSet());
        List<ProcessHandle> workers;

        try (AppFeedSession appfeed = AppFeed.openSession()) {
            assertThat(appfeed.render(request).text()).contains(expected);
            workers = childrenBut(others);
            assertThat(appfeed.validate(ValidateRequest.of(Library.at(root)), Progress.NONE)
                            .succeeded())
                    .isTrue();
            assertThat(appfeed.render(request).text()).contains(expected);

            assertThat(childrenBut(others)).isNotEmpty().isEqualTo(workers);
        }

        assertThat(workers).noneMatch(ProcessHandle::isAlive);
    }

    private static List<ProcessHandle> childrenBut(Set<ProcessHandle> others) {
        return ProcessHandle.current()
                .children()
                .filter(child -> !others.contains(child))
                .toList();
    }
}
