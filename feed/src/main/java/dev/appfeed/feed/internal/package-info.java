/** What both front ends need to read the options of {@code pull}. Not API. */
@NullMarked
package dev.appfeed.feed.internal;

import org.jspecify.annotations.NullMarked;
