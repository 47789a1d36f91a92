package dev.appfeed.internal.storage.git;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A part of a commit that was asked for, and that this clone cannot give.
 *
 * @param file where a checkout would put it
 * @param pinned if it is a submodule, the commit that it is at
 */
public record Gap(
        String commit,
        Path file,
        String cause,
        String fix,
        @Nullable String pinned) {}
