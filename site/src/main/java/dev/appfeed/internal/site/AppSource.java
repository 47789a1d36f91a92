package dev.appfeed.internal.site;

import dev.appfeed.feed.Index;
import dev.appfeed.feed.Release;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the site asks about the apps of an index, one app at a time and from several threads. */
public interface AppSource {
    /** The languages of the texts that the index does not hold, such as READMEs and labels. */
    Set<String> locales();

    /** The app's releases, in the order of the index. Asked once, and only for an app whose pages are written. */
    List<Release> releases(Index.App app);

    /** The picture of the latest release. Asked only for an app whose pages are not written. */
    Picture picture(Index.App app);

    Optional<Preview> preview(Index.App app);

    /** The file that a README means by a relative address, which is given as it was written. */
    Optional<ReadmeFile> readmeFile(Index.App app, String address);

    VariableFacts facts(Release release, Release.Variable variable);

    /** Asked for the latest release of an app that Helm installs. */
    ChartDetails chart(Release release);

    List<ChangeNote> notes(Release release);

    /** An app's own logo, or else the address of one elsewhere. */
    record Picture(Release.@Nullable Logo logo, @Nullable String url) {
        public static final Picture NONE = new Picture(null, null);

        public static Picture of(Release release) {
            return new Picture(release.logo(), release.iconUrl());
        }
    }

    /** What one version of an app deploys with its defaults. */
    record Preview(String version, List<Document> documents, List<Service> services) {}

    /**
     * A resource or a file of a preview.
     *
     * @param kind empty for a file
     */
    record Document(String kind, String name, String text, boolean yaml) {}

    /**
     * A Kubernetes Service of a preview.
     *
     * @param ports such as {@code 8080/tcp}
     */
    record Service(String name, String type, List<String> ports) {}

    /** A file of an app's folder. */
    interface ReadmeFile {
        /** Relative to that folder. */
        String path();

        /** Empty if it can no longer be read. */
        Optional<byte[]> read();
    }

    /**
     * What the install form needs to validate a value, beyond what the release says.
     *
     * @param regexpTree the variable's regexp as {@code regexp.js} reads it; null if it has none, or none that can be
     *     checked there
     * @param emptyTakesDefault whether an empty value is to count as none
     * @param overridden whether the platform lays a value of its own over any other
     */
    record VariableFacts(
            @Nullable String regexpTree,
            @Nullable BigDecimal least,
            @Nullable BigDecimal most,
            boolean emptyTakesDefault,
            boolean overridden) {}
}
