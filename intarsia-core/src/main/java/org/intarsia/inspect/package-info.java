/** Tells what a file holds, and where its bytes went. */
@NullMarked
package org.intarsia.inspect;

import org.jspecify.annotations.NullMarked;
