/** The public API. */
@NullMarked
package org.intarsia;

import org.jspecify.annotations.NullMarked;
