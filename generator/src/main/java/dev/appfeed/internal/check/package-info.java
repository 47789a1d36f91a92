/** The rules that hold for every kind of app, and what applies them. */
@NullMarked
package dev.appfeed.internal.check;

import org.jspecify.annotations.NullMarked;
