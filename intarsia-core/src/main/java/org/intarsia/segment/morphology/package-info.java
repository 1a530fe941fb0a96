/** Grey-scale morphology with square windows. */
@NullMarked
package org.intarsia.segment.morphology;

import org.jspecify.annotations.NullMarked;
