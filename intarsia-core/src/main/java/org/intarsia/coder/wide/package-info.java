/**
 * Exact and bounded coding of 32-bit integer and float samples.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.wide;

import org.jspecify.annotations.NullMarked;
