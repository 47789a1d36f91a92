/** The command line. Each command turns its options into a request and prints the result. */
@NullMarked
package dev.appfeed.internal.cli;

import org.jspecify.annotations.NullMarked;
