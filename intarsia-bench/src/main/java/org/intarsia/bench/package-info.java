/** Measurements, and the tools that make the examples and fit the tables. */
@NullMarked
package org.intarsia.bench;

import org.jspecify.annotations.NullMarked;
