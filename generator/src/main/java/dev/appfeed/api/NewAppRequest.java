package dev.appfeed.api;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks for a new app in a library: a small working one, or one made from an existing Helm chart. */
public final class NewAppRequest {
    private final Library library;
    private final String name;
    private final AppKind kind;
    private final @Nullable Path chart;
    private final @Nullable Path subchart;

    private NewAppRequest(Library library, String name, AppKind kind, @Nullable Path chart, @Nullable Path subchart) {
        if (chart != null && subchart != null) {
            throw new IllegalArgumentException("give either a chart to wrap or a subchart, not both");
        }
        if ((chart != null || subchart != null) && (kind == AppKind.POD || kind == AppKind.STRONGLY)) {
            throw new IllegalArgumentException(
                    "a " + kind.label() + " app has no chart; use the kind chart, olares or greatbear");
        }
        this.library = library;
        this.name = name;
        this.kind = kind;
        this.chart = chart;
        this.subchart = subchart;
    }

    public static NewAppRequest of(Library library, String name, AppKind kind) {
        return new NewAppRequest(library, name, kind, null, null);
    }

    /**
     * Makes the app a copy of this chart, a folder or a {@code .tgz}, under the app's name.
     *
     * @throws IllegalArgumentException with a message for the user, if the kind has no chart or there is a subchart
     */
    public NewAppRequest withChart(Path path) {
        return new NewAppRequest(library, name, kind, path, subchart);
    }

    /**
     * Makes the app a chart that has a copy of this one, a folder or a {@code .tgz}, as its subchart.
     *
     * @throws IllegalArgumentException with a message for the user, if the kind has no chart or one is to be wrapped
     */
    public NewAppRequest withSubchart(Path path) {
        return new NewAppRequest(library, name, kind, chart, path);
    }

    public Library library() {
        return library;
    }

    public String name() {
        return name;
    }

    public AppKind kind() {
        return kind;
    }

    public Optional<Path> chart() {
        return Optional.ofNullable(chart);
    }

    public Optional<Path> subchart() {
        return Optional.ofNullable(subchart);
    }
}
