/** What the command line and the Maven plugin share: progress, and the options and output of long-running commands. */
@NullMarked
package dev.appfeed.internal.console;

import org.jspecify.annotations.NullMarked;
