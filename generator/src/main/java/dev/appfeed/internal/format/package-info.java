/** Step 2: what a kind of app must provide, and the readers that kinds share. Each kind is a subpackage. */
@NullMarked
package dev.appfeed.internal.format;

import org.jspecify.annotations.NullMarked;
