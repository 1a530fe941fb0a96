/**
 * The fastest coder: prediction or repeats, under tables that the encoder counts and stores.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.fast;

import org.jspecify.annotations.NullMarked;
