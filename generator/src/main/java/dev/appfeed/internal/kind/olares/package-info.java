/** Olares application charts: the manifest, the values that the platform injects, and its lint rules. */
@NullMarked
package dev.appfeed.internal.kind.olares;

import org.jspecify.annotations.NullMarked;
