package dev.appfeed.internal.dependency;

import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Span;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * One item of a chart's {@code dependencies}.
 *
 * @param at its name
 * @param version empty if it names none
 * @param repository empty if it names none
 */
public record Declaration(String name, Span at, String version, String repository) {
    public static final String REQUIREMENTS = "requirements.yaml";
    private static final String FILE = "file://";

    /** Helm prefers this file of version 1 charts to {@code Chart.yaml}, and the lock that goes with it. */
    public static boolean areInRequirements(Folder chart) {
        return chart.hasFile(REQUIREMENTS);
    }

    /** Those of a {@code Chart.yaml}, a {@code requirements.yaml} or a lock. */
    public static List<Declaration> allIn(Fields file) {
        var all = new ArrayList<Declaration>();
        for (Field item : file.itemsOf("dependencies")) {
            item.map()
                    .ifPresent(fields -> fields.require("name", "postgresql")
                            .flatMap(Field::scalar)
                            .ifPresent(name -> all.add(new Declaration(
                                    name.text(),
                                    name.span(),
                                    fields.text("version").orElse("").strip(),
                                    fields.text("repository").orElse("").strip()))));
        }
        return all;
    }

    /** Whether it is a folder, and not something to download. */
    public boolean isLocal() {
        return repository.startsWith(FILE);
    }

    /** The folder of one that {@link #isLocal}, which the chart in the given folder declares. */
    public Folder folder(Folder chart) throws DependencyException {
        String hint = "name a chart's folder in the library, relative to this chart's, such as file://../" + name;
        try {
            Folder folder = chart.follow(repository.substring(FILE.length()));
            if (!folder.hasFile("Chart.yaml")) {
                throw new DependencyException(Messages.quoted(repository) + " has no Chart.yaml", hint);
            }
            // A template can read every file of a dependency.
            if (folder.storedPath().matches("|environments(/.*)?")) {
                throw new DependencyException(Messages.quoted(repository) + " may hold secrets", hint);
            }
            return folder;
        } catch (IOException e) {
            throw new DependencyException(Messages.quoted(repository) + " " + Messages.cause(e), hint);
        }
    }

    public VersionConstraint constraint() throws DependencyException {
        return VersionConstraint.parse(version.isEmpty() ? ">=0.0.0-0" : version)
                .orElseThrow(() -> new DependencyException(
                        Messages.quoted(version) + " is neither a version nor a range",
                        "write it like 1.2.0, 1.2.x or \">=1.2.0 <2.0.0\""));
    }
}
