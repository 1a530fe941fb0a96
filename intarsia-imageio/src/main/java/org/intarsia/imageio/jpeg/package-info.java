/** JPEG: the JDK decodes the scans, and the segments around them are handled here. */
@NullMarked
package org.intarsia.imageio.jpeg;

import org.jspecify.annotations.NullMarked;
