/** What the stored samples of a TIFF page mean, and how they become grey, RGB, alpha, indices or plain bands. */
@NullMarked
package org.intarsia.imageio.tiff.colour;

import org.jspecify.annotations.NullMarked;
