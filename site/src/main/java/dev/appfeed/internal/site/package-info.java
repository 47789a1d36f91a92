/**
 * The static site: feed records in, pages out. {@link dev.appfeed.internal.site.Site} is the way in.
 *
 * <p>Each kind of page is a record and a template in {@code src/main/jte}. All text from a library is untrusted: the
 * templates escape it, and only {@code Readme} and {@code Highlighter} make markup of it.
 */
@NullMarked
package dev.appfeed.internal.site;

import org.jspecify.annotations.NullMarked;
