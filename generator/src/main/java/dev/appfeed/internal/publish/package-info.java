/** Adds a build to what is already published, signs it, and delivers it to a folder or a git branch. */
@NullMarked
package dev.appfeed.internal.publish;

import org.jspecify.annotations.NullMarked;
