/** A review for a terminal, a comment, a program and a browser. In each, a library's text stays inert. */
@NullMarked
package dev.appfeed.internal.review.print;

import org.jspecify.annotations.NullMarked;
