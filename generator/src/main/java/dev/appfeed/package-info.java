/** The way into appfeed from Java: {@link dev.appfeed.AppFeed}. Packages under {@code internal} can change at any time. */
@NullMarked
package dev.appfeed;

import org.jspecify.annotations.NullMarked;
