/** The kind {@code strongly}: an app that the Strongly platform builds from source. */
@NullMarked
package dev.appfeed.internal.kind.strongly;

import org.jspecify.annotations.NullMarked;
