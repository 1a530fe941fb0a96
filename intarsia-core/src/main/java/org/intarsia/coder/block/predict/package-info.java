/**
 * Predicts a block from decoded pixels beside it, and from earlier planes.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.coder.block.predict;

import org.jspecify.annotations.NullMarked;
