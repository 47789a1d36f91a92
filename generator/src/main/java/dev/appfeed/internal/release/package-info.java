/** Turns an app into the files of one published version. */
@NullMarked
package dev.appfeed.internal.release;

import org.jspecify.annotations.NullMarked;
