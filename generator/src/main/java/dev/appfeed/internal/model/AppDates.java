package dev.appfeed.internal.model;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The commit times of an app; null where git does not know them.
 *
 * @param created of the first commit of its description
 * @param described of the last commit of its description
 * @param changed of the last commit in its folder
 */
public record AppDates(
        @Nullable Instant created,
        @Nullable Instant described,
        @Nullable Instant changed) {}
