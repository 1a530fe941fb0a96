/** Coders that keep every sample exact, or within a stated bound. */
@NullMarked
package org.intarsia.exact;

import org.jspecify.annotations.NullMarked;
