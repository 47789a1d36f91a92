/** What a kind of app must provide. Each subpackage is one kind, except {@code helm}. */
@NullMarked
package dev.appfeed.internal.kind;

import org.jspecify.annotations.NullMarked;
