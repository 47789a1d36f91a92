/** Runs the steps in order, for each thing that can be asked of appfeed. */
@NullMarked
package dev.appfeed.internal.pipeline;

import org.jspecify.annotations.NullMarked;
