/** The ways in which a TIFF strip or tile is compressed. Each gives rows of packed samples, one after another. */
@NullMarked
package org.intarsia.imageio.tiff.compression;

import org.jspecify.annotations.NullMarked;
