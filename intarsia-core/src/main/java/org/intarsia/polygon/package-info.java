/** Borders as straight segments between the corners of pixels, and their triangles, in exact integers. */
@NullMarked
package org.intarsia.polygon;

import org.jspecify.annotations.NullMarked;
