package dev.appfeed.internal.kind.olares;

import dev.appfeed.internal.model.Chart;
import dev.appfeed.internal.problem.Messages;
import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.reader.Names;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.syntax.FolderReader;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The rules on a package's folder, name and version. */
final class PackageRules {
    private static final int LONGEST_NAME = 30;
    private static final Set<String> RESERVED = Set.of(
            "user",
            "system",
            "space",
            "default",
            "os",
            "kubesphere",
            "kube",
            "kubekey",
            "kubernetes",
            "gpu",
            "tapr",
            "bfl",
            "bytetrade",
            "project",
            "pod",
            "market",
            "auth",
            "citus",
            "desktop",
            "did",
            "docs",
            "files",
            "fsnotify",
            "headscale",
            "infisical",
            "intentprovider",
            "ksserver",
            "message",
            "mongo",
            "monitoring",
            "notifications",
            "profile",
            "redis",
            "recommend",
            "seafile",
            "search",
            "search-admin",
            "settings",
            "systemserver",
            "vault",
            "video",
            "zinc",
            "accounts",
            "control-hub",
            "dashboard",
            "nitro",
            "olares-app");

    private PackageRules() {}

    static void checkFolder(String app, FolderReader files) {
        Folder folder = files.folder();
        Problems problems = files.problems();
        Place at = Place.of(folder.path());
        if (!Names.isValid(app)) {
            Names.check(app, "app", "the folder", Rule.APP_NAME, at, problems);
        } else if (RESERVED.contains(app)) {
            problems.add(
                    Rule.OLARES_NAME,
                    at,
                    "Olares keeps the name " + Messages.quoted(app) + " for itself",
                    "rename the app");
        } else if (app.contains("-") || app.length() > LONGEST_NAME) {
            problems.add(
                    Rule.OLARES_NAME,
                    at,
                    "the store takes only names of at most " + LONGEST_NAME + " letters and digits",
                    "rename the app, without hyphens");
        }
        if (!folder.hasFile(Chart.VALUES)) {
            problems.add(Rule.OLARES_LAYOUT, at, "the store needs a " + Chart.VALUES, "add one; it may be empty");
        }
        if (!folder.hasFolder("templates")) {
            problems.add(
                    Rule.OLARES_LAYOUT,
                    at,
                    "the store needs a templates folder",
                    "add one; in a v2 app, put an empty file in it so that git keeps it");
        }
    }

    /** The folder, the chart and the manifest must agree on the name, and the last two on the version. */
    static void checkIdentity(String app, Fields document, Optional<Chart> chart, Problems problems) {
        Optional<Fields> metadata = document.map("metadata");
        Stream.of(
                        metadata.flatMap(fields -> fields.require("name", app)).flatMap(Field::scalar),
                        chart.flatMap(found -> found.metadata().scalar("name")))
                .flatMap(Optional::stream)
                .filter(name -> !name.text().equals(app))
                .forEach(name -> problems.add(
                        Rule.APP_NAME,
                        name.span(),
                        Messages.quoted(name.text()) + " is not the folder's name, " + Messages.quoted(app),
                        "use one name for the folder, in " + Chart.METADATA + " and in " + ManifestFile.NAME));
        chart.map(Chart::version)
                .ifPresent(expected -> metadata.flatMap(fields -> fields.require("version", expected))
                        .flatMap(Field::scalar)
                        .filter(version -> !version.text().equals(expected))
                        .ifPresent(version -> problems.add(
                                Rule.APP_VERSION,
                                version.span(),
                                Messages.quoted(version.text()) + " is not the version in " + Chart.METADATA + ", "
                                        + Messages.quoted(expected),
                                "raise the two together")));
    }
}
