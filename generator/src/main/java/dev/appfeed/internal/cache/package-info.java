/** Where appfeed keeps what it can always make again. */
@NullMarked
package dev.appfeed.internal.cache;

import org.jspecify.annotations.NullMarked;
