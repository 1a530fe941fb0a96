/** The experiments of the five papers, run again on real files. */
@NullMarked
package org.intarsia.bench.papers;

import org.jspecify.annotations.NullMarked;
