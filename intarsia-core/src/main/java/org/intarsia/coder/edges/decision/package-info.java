/**
 * How {@link org.intarsia.coder.edges} turns the features of a decision into its probability.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.coder.edges.decision;

import org.jspecify.annotations.NullMarked;
