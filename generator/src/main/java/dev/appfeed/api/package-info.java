/** The requests that {@link dev.appfeed.AppFeed} takes and the results that it gives. All are immutable. */
@NullMarked
package dev.appfeed.api;

import org.jspecify.annotations.NullMarked;
