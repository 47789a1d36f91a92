package dev.appfeed.internal.format;

import dev.appfeed.internal.helm.Helm;
import dev.appfeed.internal.model.App;
import dev.appfeed.internal.source.Folder;
import dev.appfeed.internal.source.FolderReader;
import java.util.List;
import java.util.Optional;

/** One kind of app: how to recognise its folder, and how to read it into an {@link App}. */
public interface Format {
    /** The file whose first commit dates the app, if the folder is of this kind. The file may be missing. */
    Optional<String> mainFile(String app, Folder folder);

    /** The files that would make a folder one of this kind, for the message about one that is of none. */
    String expectedFiles(String app);

    /** The paths that it reads by name, other than a chart's, so that a slip in one can be pointed out. */
    default List<String> knownFiles(String app) {
        return List.of(expectedFiles(app));
    }

    /** Reads as much as it can and reports the rest; empty if there is nothing to go on. */
    Optional<App> read(String app, FolderReader files, Helm helm);
}
