/** The piecewise-smooth coder, after Ausbeck: a partition, and a polynomial over each region. */
@NullMarked
package org.intarsia.smooth;

import org.jspecify.annotations.NullMarked;
