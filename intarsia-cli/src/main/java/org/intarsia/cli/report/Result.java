package org.intarsia.cli.report;

import org.intarsia.cli.measure.Difference;

/** The size and fidelity of a real file, measured by decoding it. */
record Result(String name, long bytes, Difference difference) {}
