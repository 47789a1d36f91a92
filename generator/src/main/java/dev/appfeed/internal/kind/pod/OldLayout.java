package dev.appfeed.internal.kind.pod;

import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.syntax.FolderReader;
import java.util.List;
import java.util.Optional;

/** Recognises the layout from before version 3 of sentinelc-appfeed, in which each version had a folder. */
final class OldLayout {
    static final String FOLDER = "versions";

    private OldLayout() {}

    static boolean reportIfFound(String app, FolderReader files) {
        if (FolderReader.yamlName(files.folder(), app + ".kube").isPresent()) {
            return false;
        }
        Optional<Folder> versions = files.folder().folder(FOLDER, files.problems());
        versions.ifPresent(folder -> {
            List<String> names =
                    folder.names().stream().filter(folder::hasFolder).toList();
            String version = names.size() == 1 ? names.get(0) : "<newest>";
            String stem = FOLDER + "/" + version + "/" + app + "_" + version;
            files.problems()
                    .add(
                            Rule.APP_OLD_LAYOUT,
                            Place.of(folder.path()),
                            "a versions/ folder is the layout from before sentinelc-appfeed 3; an app now has one version",
                            "move " + stem + ".kube.yml to " + app + ".kube.yml; copy the keys of " + stem
                                    + ".yml into "
                                    + app + ".yml, and of its translations likewise; add `version: \"" + version
                                    + "\"`; delete versions/");
        });
        return versions.isPresent();
    }
}
