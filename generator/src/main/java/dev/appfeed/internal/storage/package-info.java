/** Trees of files on disk, in git or in memory, read within limits and without leaving the library. */
@NullMarked
package dev.appfeed.internal.storage;

import org.jspecify.annotations.NullMarked;
