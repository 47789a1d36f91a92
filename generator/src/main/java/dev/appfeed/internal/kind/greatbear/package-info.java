/** The kind {@code greatbear}: a Helm chart with Great Bear's metadata. */
@NullMarked
package dev.appfeed.internal.kind.greatbear;

import org.jspecify.annotations.NullMarked;
