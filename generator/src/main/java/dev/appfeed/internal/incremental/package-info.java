/** Tells what changed in a library, and keeps the results that still hold. */
@NullMarked
package dev.appfeed.internal.incremental;

import org.jspecify.annotations.NullMarked;
