/**
 * Greedy merging of regions, by the error that a merger adds against the bits that it saves.
 *
 * <p>Not part of the format: free to change.
 */
@NullMarked
package org.intarsia.segment.merge;

import org.jspecify.annotations.NullMarked;
