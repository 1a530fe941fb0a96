/**
 * Deblocking, and the inputs of the restoration filter.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.coder.block.filter;

import org.jspecify.annotations.NullMarked;
