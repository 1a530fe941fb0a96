/** Greedy merging of regions, by the error that a merger adds against the bits that it saves. */
@NullMarked
package org.intarsia.segment.merge;

import org.jspecify.annotations.NullMarked;
