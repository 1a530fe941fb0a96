/** Numbers, names and JSON as the commands print them, the same in every locale. */
@NullMarked
package org.intarsia.cli.text;

import org.jspecify.annotations.NullMarked;
