/**
 * Arithmetic on rows of numbers. The order of every sum is fixed.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.linalg;

import org.jspecify.annotations.NullMarked;
