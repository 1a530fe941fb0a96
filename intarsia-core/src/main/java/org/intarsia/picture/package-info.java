/** Samples in memory: compact for whole pictures, as integer planes for the tile being coded. */
@NullMarked
package org.intarsia.picture;

import org.jspecify.annotations.NullMarked;
