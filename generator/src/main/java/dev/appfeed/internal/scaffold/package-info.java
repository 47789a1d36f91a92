/** The first files of a library or an app, and how they reach the disk without replacing any. */
@NullMarked
package dev.appfeed.internal.scaffold;

import org.jspecify.annotations.NullMarked;
