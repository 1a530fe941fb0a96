/**
 * The numbers that a channel of floats draws on, and the indices that stand for them.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.coder.floats.alphabet;

import org.jspecify.annotations.NullMarked;
