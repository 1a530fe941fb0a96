/** The bridge to Java 2D: rasters, colour profiles, and the formats that ImageIO plugins decode. */
@NullMarked
package org.intarsia.imageio.awt;

import org.jspecify.annotations.NullMarked;
