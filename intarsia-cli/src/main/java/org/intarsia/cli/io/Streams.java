package org.intarsia.cli.io;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.intarsia.cli.text.Words;

/**
 * The standard streams of one run.
 *
 * @param out unlike {@code System.out}, it reports a failed write
 */
public record Streams(InputStream in, OutputStream out, PrintStream err, Terminal terminal) {
    /** Which of the streams a person is watching. */
    public interface Terminal {
        int OUT = 1;
        int ERR = 2;

        boolean shows(int descriptor);
    }

    public static Streams ofProcess() {
        return new Streams(
                System.in,
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
                System.err,
                Streams::isTerminal);
    }

    /** Prints a command's result. */
    public void print(String text) throws Failure {
        Output.standard(this).write((text + System.lineSeparator()).getBytes(Charset.defaultCharset()));
    }

    /** Tells of a fault, in one line. */
    public void complain(String message) {
        err.println("intarsia: " + Words.printable(message));
    }

    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return hasConsole();
        }
    }

    // Java 22 to 24 have a console even in a pipe, and Java 17 lacks the method that tells.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        int version = Runtime.version().feature();
        return (version < 22 || version > 24) && System.console() != null;
    }
}
