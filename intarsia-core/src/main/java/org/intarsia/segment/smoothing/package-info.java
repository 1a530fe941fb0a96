/** Moves contours to where they are cheaper, without changing which regions there are. */
@NullMarked
package org.intarsia.segment.smoothing;

import org.jspecify.annotations.NullMarked;
