/** Step 4: from an app and its values to Kubernetes resources. */
@NullMarked
package dev.appfeed.internal.render;

import org.jspecify.annotations.NullMarked;
