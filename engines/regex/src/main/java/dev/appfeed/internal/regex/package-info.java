/**
 * Regular expressions with the syntax and meaning of Python 3.11's {@code re}, safe to run on untrusted patterns.
 *
 * <p>They are not translated to {@code java.util.regex}, which can be made neither exact nor bounded: it has no
 * conditionals, its {@code \b} and Unicode tables change with the JDK, it overflows the call stack on long values, and
 * it can loop over empty matches without reading the input, the only place where steps could be counted. Instead a
 * pattern is parsed to a {@code Node} tree, compiled to a {@code Program} and run by a backtracking {@code Search}.
 */
@NullMarked
package dev.appfeed.internal.regex;

import org.jspecify.annotations.NullMarked;
