/** The Netpbm formats and PFM. */
@NullMarked
package org.intarsia.imageio.pnm;

import org.jspecify.annotations.NullMarked;
