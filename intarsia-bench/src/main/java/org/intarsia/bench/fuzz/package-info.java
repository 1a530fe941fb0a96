/** Coverage-guided fuzzing, with Jazzer, of everything that reads bytes. */
@NullMarked
package org.intarsia.bench.fuzz;

import org.jspecify.annotations.NullMarked;
