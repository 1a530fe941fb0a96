package org.intarsia.spark;

import java.io.IOException;
import java.util.List;
import org.intarsia.Notice;

/**
 * The inputs that make one output, or one folder of frames.
 *
 * @param stem the output's name without an extension
 */
record Task(Tree source, List<String> inputs, Tree target, String stem, boolean replaces, Summary summary) {
    /** The only input. */
    String input(String output) throws IOException {
        if (inputs.size() > 1) {
            throw new IOException(String.join(" and ", inputs) + " would both be written to " + output);
        }
        return inputs.get(0);
    }

    /** Whether an output is still to be written. One that is not is counted. */
    boolean needs(String output) throws IOException {
        if (!target.exists(output)) {
            return true;
        }
        if (target.isFolder(output)) {
            throw new IOException(target.nameOf(output) + " is a folder, not a file");
        }
        if (!replaces) {
            summary.present();
        }
        return replaces;
    }

    void write(String output, Draft.Content content) throws IOException {
        summary.written(Draft.publish(target, output, out -> {
            Draft.Check check = content.writeTo(out);
            source.checkSound();
            return check;
        }));
    }

    void tell(Notice notice) {
        summary.noticed(source.nameOf(inputs.get(0)), notice);
    }
}
