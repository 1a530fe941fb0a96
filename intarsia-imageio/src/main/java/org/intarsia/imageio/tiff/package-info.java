/** TIFF: TwelveMonkeys decompresses the samples, and what they mean is handled here. */
@NullMarked
package org.intarsia.imageio.tiff;

import org.jspecify.annotations.NullMarked;
