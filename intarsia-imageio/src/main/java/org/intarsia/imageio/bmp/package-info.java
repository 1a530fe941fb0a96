/** Windows bitmaps. */
@NullMarked
package org.intarsia.imageio.bmp;

import org.jspecify.annotations.NullMarked;
