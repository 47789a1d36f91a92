/** What every step reports with: the rules, places in files, and the problems found there. */
@NullMarked
package dev.appfeed.internal.problem;

import org.jspecify.annotations.NullMarked;
