/** Finds the archives of charts' dependencies, in the user's cache and in Helm repositories and OCI registries. */
@NullMarked
package dev.appfeed.internal.dependency;

import org.jspecify.annotations.NullMarked;
