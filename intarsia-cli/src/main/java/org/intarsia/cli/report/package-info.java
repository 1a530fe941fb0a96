/** The HTML report: what Intarsia would do for one picture. */
@NullMarked
package org.intarsia.cli.report;

import org.jspecify.annotations.NullMarked;
