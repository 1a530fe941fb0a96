/** Fits the block coder's starting statistics and fixed filters. */
@NullMarked
package org.intarsia.bench.fit.texture;

import org.jspecify.annotations.NullMarked;
