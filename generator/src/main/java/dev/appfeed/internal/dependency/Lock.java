package dev.appfeed.internal.dependency;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.syntax.FolderReader;
import java.util.List;
import java.util.stream.Stream;

/** A chart's {@code Chart.lock} or {@code requirements.lock}. It has no entries if there is no such file. */
public record Lock(String file, List<Declaration> entries) {
    private static final String UPDATE = "run `helm dependency update` in the chart's folder, and commit ";

    public static Lock read(FolderReader chart) {
        String file = Declaration.areInRequirements(chart.folder()) ? "requirements.lock" : "Chart.lock";
        return new Lock(file, chart.yaml(file).map(Declaration::allIn).orElse(List.of()));
    }

    /** What to get for the dependency at this position in the chart's list. */
    public Requirement requirement(Declaration declared, int position) throws DependencyException {
        VersionConstraint range = declared.constraint();
        // Helm keeps the order, which tells apart two aliases of one chart.
        List<Declaration> named = Stream.concat(entries.stream().skip(position).limit(1), entries.stream())
                .filter(entry -> entry.name().equals(declared.name()))
                .toList();
        if (named.isEmpty() || declared.repository().isEmpty()) {
            return new Requirement(declared.name(), declared.repository(), range);
        }
        Declaration locked = named.stream()
                .filter(entry -> range.allows(entry.version()))
                .findFirst()
                .orElseThrow(() -> new DependencyException(
                        file + " has it at " + Messages.quoted(named.get(0).version()) + ", which does not fit "
                                + Messages.quoted(declared.version()),
                        UPDATE + file));
        // The lock has the URL that an alias stood for.
        boolean isAlias = declared.repository().matches("(@|alias:).*");
        return new Requirement(
                declared.name(), isAlias ? locked.repository() : declared.repository(), locked.constraint());
    }

    /** How to have a range locked. */
    public String hint() {
        return "name one version, or " + UPDATE + file;
    }
}
