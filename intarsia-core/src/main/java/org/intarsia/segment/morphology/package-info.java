/**
 * Grey-scale morphology with square windows.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.segment.morphology;

import org.jspecify.annotations.NullMarked;
