/** What the marker-based segmenters share: markers, flooding and the joining of neighbours. */
@NullMarked
package org.intarsia.segment.growing;

import org.jspecify.annotations.NullMarked;
