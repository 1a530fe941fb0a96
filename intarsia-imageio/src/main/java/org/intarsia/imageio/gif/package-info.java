/** GIF, decoded by the JDK. */
@NullMarked
package org.intarsia.imageio.gif;

import org.jspecify.annotations.NullMarked;
