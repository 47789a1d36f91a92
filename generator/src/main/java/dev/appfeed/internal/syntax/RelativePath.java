package dev.appfeed.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A path that a user wrote, to a file that is to be published, below the folder that it starts from. */
public record RelativePath(List<String> steps) {
    /** Empty if it is absolute, leaves the folder, or names the folder itself. */
    public static Optional<RelativePath> parse(String path) {
        var steps = new ArrayList<String>();
        for (String step : path.split("/", -1)) {
            if (step.equals("..")) {
                if (steps.isEmpty()) {
                    return Optional.empty();
                }
                steps.remove(steps.size() - 1);
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return path.startsWith("/") || steps.isEmpty()
                ? Optional.empty()
                : Optional.of(new RelativePath(List.copyOf(steps)));
    }

    /** Whether it is a hidden or {@code .env} file, or is in such a folder. Those may hold credentials. */
    public boolean isPrivate() {
        return steps.stream()
                .anyMatch(step -> step.startsWith(".") || (step.toLowerCase(Locale.ROOT) + ".").contains(".env."));
    }

    public String name() {
        return steps.get(steps.size() - 1);
    }

    /** The folder that has the file, if there is one. */
    public Optional<FolderReader> holder(FolderReader start) {
        Optional<FolderReader> folder = Optional.of(start);
        for (String step : steps.subList(0, steps.size() - 1)) {
            folder = folder.flatMap(parent -> parent.subfolder(step));
        }
        return folder.filter(last -> last.folder().hasFile(name()));
    }

    @Override
    public String toString() {
        return String.join("/", steps);
    }
}
