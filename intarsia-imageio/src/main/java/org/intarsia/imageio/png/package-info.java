/** PNG and APNG on {@code java.util.zip} alone, which starts and runs several times faster than ImageIO. */
@NullMarked
package org.intarsia.imageio.png;

import org.jspecify.annotations.NullMarked;
