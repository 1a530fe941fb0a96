/** The samples of a TIFF page as they are stored, read by region from its strips or tiles. Either is a segment. */
@NullMarked
package org.intarsia.imageio.tiff.raster;

import org.jspecify.annotations.NullMarked;
