/** Step 5: the rules over whole apps and over what they render to. */
@NullMarked
package dev.appfeed.internal.check;

import org.jspecify.annotations.NullMarked;
