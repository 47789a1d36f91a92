/** Trees and dates from git objects, read with JGit. */
@NullMarked
package dev.appfeed.internal.storage.git;

import org.jspecify.annotations.NullMarked;
