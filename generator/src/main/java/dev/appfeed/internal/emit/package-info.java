/** Makes the files of {@code public/} and {@code rendered/}. */
@NullMarked
package dev.appfeed.internal.emit;

import org.jspecify.annotations.NullMarked;
