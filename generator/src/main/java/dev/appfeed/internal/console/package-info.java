/** What both front ends show while they work. */
@NullMarked
package dev.appfeed.internal.console;

import org.jspecify.annotations.NullMarked;
