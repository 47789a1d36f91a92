/** Step 6: the files of a build, and how they reach the disk. */
@NullMarked
package dev.appfeed.internal.output;

import org.jspecify.annotations.NullMarked;
