/** The conventions by which the first ImageDescription of a TIFF says how its pages form an array. */
@NullMarked
package org.intarsia.imageio.tiff.description;

import org.jspecify.annotations.NullMarked;
