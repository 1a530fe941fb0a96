/**
 * A plane of the block coder: its blocks, their pieces, and how levels become samples.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.coder.block.plane;

import org.jspecify.annotations.NullMarked;
