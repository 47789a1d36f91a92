/** The steps from a library to its checked apps. */
@NullMarked
package dev.appfeed.internal.pipeline;

import org.jspecify.annotations.NullMarked;
