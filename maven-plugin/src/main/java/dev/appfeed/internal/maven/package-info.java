/** The Maven goals. Each turns its parameters into a request and logs the result. */
@NullMarked
package dev.appfeed.internal.maven;

import org.jspecify.annotations.NullMarked;
