/** The kind {@code pod}: SentinelC's app format. */
@NullMarked
package dev.appfeed.internal.kind.pod;

import org.jspecify.annotations.NullMarked;
