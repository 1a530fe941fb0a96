/** Pairs inputs with outputs, and converts them on all cores within the heap. */
@NullMarked
package org.intarsia.cli.batch;

import org.jspecify.annotations.NullMarked;
