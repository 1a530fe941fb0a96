package org.intarsia.cli.batch;

import java.util.List;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Output;

/** An input, and its output for each {@link Destination}. */
record Job(Input input, List<Output> outputs) {}
