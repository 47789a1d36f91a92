/** The judgements that a review can pass on a change. */
@NullMarked
package dev.appfeed.internal.verdict;

import org.jspecify.annotations.NullMarked;
