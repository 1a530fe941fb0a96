/**
 * Fast orthonormal transforms whose functions make up the dictionary of a matching pursuit. All are bit-exact.
 *
 * <p>Part of the format: a change here changes decoded samples.
 */
@NullMarked
package org.intarsia.transform.dictionary;

import org.jspecify.annotations.NullMarked;
