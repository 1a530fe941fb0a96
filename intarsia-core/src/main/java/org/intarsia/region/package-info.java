/** Partitions of a tile into connected regions. */
@NullMarked
package org.intarsia.region;

import org.jspecify.annotations.NullMarked;
