/** One class for each command, which runs the steps that it needs. */
@NullMarked
package dev.appfeed.internal.command;

import org.jspecify.annotations.NullMarked;
