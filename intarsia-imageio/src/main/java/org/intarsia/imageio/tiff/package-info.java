/** TIFF and BigTIFF: what the pages and their samples mean, read by region and written as a stream. */
@NullMarked
package org.intarsia.imageio.tiff;

import org.jspecify.annotations.NullMarked;
