/** Cuts a picture into regions. */
@NullMarked
package org.intarsia.segment;

import org.jspecify.annotations.NullMarked;
