/** Inputs, atomic outputs, and failures that name their file. */
@NullMarked
package org.intarsia.cli.io;

import org.jspecify.annotations.NullMarked;
