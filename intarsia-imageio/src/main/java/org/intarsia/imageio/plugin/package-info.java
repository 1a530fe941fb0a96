/** The ImageIO reader and writer of Intarsia files. */
@NullMarked
package org.intarsia.imageio.plugin;

import org.jspecify.annotations.NullMarked;
