package org.intarsia.spark;

import java.io.IOException;
import java.util.function.Consumer;
import org.intarsia.Notice;

/** Turns files into others, exactly as the command does. */
interface Transcoder {
    /** For a file in a column. */
    byte[] transcode(byte[] file, Consumer<Notice> notices) throws IOException;

    /** For files in a tree, which need not fit in memory. */
    void transcode(Task task) throws IOException;
}
