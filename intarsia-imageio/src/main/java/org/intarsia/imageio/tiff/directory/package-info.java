/** The container of TIFF and BigTIFF: the header, directories and their fields. */
@NullMarked
package org.intarsia.imageio.tiff.directory;

import org.jspecify.annotations.NullMarked;
