/** The library as a whole: its settings, its app folders, and the kinds that they can be of. */
@NullMarked
package dev.appfeed.internal.library;

import org.jspecify.annotations.NullMarked;
