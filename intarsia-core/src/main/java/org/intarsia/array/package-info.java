/**
 * Arrays of any shape and number type: how they are cut into chunks, and what the samples of a chunk stand for.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.array;

import org.jspecify.annotations.NullMarked;
