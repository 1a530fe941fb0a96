/**
 * Depth maps by integer prediction and additive logistic models, several times as fast as the networks.
 *
 * <p>Part of the format: a change here changes decoded samples. Its {@code search} is not, and is free to change.
 */
@NullMarked
package org.intarsia.coder.fastdepth;

import org.jspecify.annotations.NullMarked;
