/** GitHub and GitLab: the request that a CI run is for, its comment, and diagnostics in the forms that they show. */
@NullMarked
package dev.appfeed.internal.forge;

import org.jspecify.annotations.NullMarked;
