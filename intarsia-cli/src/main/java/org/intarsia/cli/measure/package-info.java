/** How far one picture is from another. */
@NullMarked
package org.intarsia.cli.measure;

import org.jspecify.annotations.NullMarked;
