/** Answers HTTP requests from a build in memory, and keeps the open pages up to date. Knows nothing of manifests. */
@NullMarked
package dev.appfeed.internal.serve;

import org.jspecify.annotations.NullMarked;
