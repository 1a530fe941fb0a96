/** Pictures to and from other file formats and {@code BufferedImage}. */
@NullMarked
package org.intarsia.imageio;

import org.jspecify.annotations.NullMarked;
