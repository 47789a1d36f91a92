/** Compares two states of a library by what they deploy, and judges whether the change is safe. */
@NullMarked
package dev.appfeed.internal.review;

import org.jspecify.annotations.NullMarked;
