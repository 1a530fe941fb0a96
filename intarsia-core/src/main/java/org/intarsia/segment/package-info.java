/**
 * Cuts a picture into regions.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.segment;

import org.jspecify.annotations.NullMarked;
