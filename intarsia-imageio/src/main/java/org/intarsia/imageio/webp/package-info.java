/** WebP's container, alpha and animation (RFC 9649). Every sample is the one that libwebp gives. */
@NullMarked
package org.intarsia.imageio.webp;

import org.jspecify.annotations.NullMarked;
