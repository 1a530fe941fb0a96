/** The intarsia command: one class for each subcommand. */
@NullMarked
package org.intarsia.cli;

import org.jspecify.annotations.NullMarked;
