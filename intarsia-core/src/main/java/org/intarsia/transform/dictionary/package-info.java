/** Fast orthonormal transforms whose functions make up the dictionary of a matching pursuit. All are bit-exact. */
@NullMarked
package org.intarsia.transform.dictionary;

import org.jspecify.annotations.NullMarked;
