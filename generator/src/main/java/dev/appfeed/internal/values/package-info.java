/** The value that each variable has in one rendering, and what makes a value valid. */
@NullMarked
package dev.appfeed.internal.values;

import org.jspecify.annotations.NullMarked;
