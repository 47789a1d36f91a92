/** Tells when the files that were read from the disk change. */
@NullMarked
package dev.appfeed.internal.storage.watch;

import org.jspecify.annotations.NullMarked;
