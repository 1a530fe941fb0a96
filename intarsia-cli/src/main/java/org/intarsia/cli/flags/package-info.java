/** Groups of flags that several commands share, and the options that they stand for. */
@NullMarked
package org.intarsia.cli.flags;

import org.jspecify.annotations.NullMarked;
