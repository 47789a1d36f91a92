/** Small tools that all of appfeed's modules share. Not API. */
@NullMarked
package dev.appfeed.feed.internal;

import org.jspecify.annotations.NullMarked;
