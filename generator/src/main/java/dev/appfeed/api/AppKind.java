package dev.appfeed.api;

import java.util.Locale;

/** A kind of app. */
public enum AppKind {
    /** One Pod, as a Jinja template. */
    POD,
    /** A Helm chart. */
    CHART,
    /** A Helm chart with {@code OlaresManifest.yaml}. */
    OLARES,
    /** A Helm chart with {@code gbear/appmetadata.yaml}. */
    GREATBEAR,
    /** Source code with {@code strongly.manifest.yaml}. */
    STRONGLY;

    /** The word used in options and in the index. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
