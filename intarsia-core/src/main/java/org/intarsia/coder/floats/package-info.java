/**
 * IEEE floats of 16, 32 and 64 bits, every bit pattern kept.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.floats;

import org.jspecify.annotations.NullMarked;
