/** What the kinds that are Helm charts share. */
@NullMarked
package dev.appfeed.internal.kind.helm;

import org.jspecify.annotations.NullMarked;
