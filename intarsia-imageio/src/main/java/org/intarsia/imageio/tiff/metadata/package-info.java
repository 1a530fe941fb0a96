/** The fields of a TIFF page that are not about its samples, to and from blocks of metadata. */
@NullMarked
package org.intarsia.imageio.tiff.metadata;

import org.jspecify.annotations.NullMarked;
