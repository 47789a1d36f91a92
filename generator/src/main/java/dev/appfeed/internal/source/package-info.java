/** Step 1: the library's files, from a folder or a git tree, decoded and within limits. */
@NullMarked
package dev.appfeed.internal.source;

import org.jspecify.annotations.NullMarked;
