/** The viewer page, and the browser that shows it. */
@NullMarked
package org.intarsia.cli.view;

import org.jspecify.annotations.NullMarked;
