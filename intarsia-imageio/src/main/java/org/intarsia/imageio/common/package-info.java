/** What the formats share: limits, frames, orientation and sample arrays. Nothing here loads AWT. */
@NullMarked
package org.intarsia.imageio.common;

import org.jspecify.annotations.NullMarked;
