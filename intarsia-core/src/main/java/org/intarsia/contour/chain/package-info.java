/**
 * The modified chain code that Zhao uses.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.contour.chain;

import org.jspecify.annotations.NullMarked;
