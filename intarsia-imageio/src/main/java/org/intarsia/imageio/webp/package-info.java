/** WebP: TwelveMonkeys decodes each frame, and the container is handled here. */
@NullMarked
package org.intarsia.imageio.webp;

import org.jspecify.annotations.NullMarked;
