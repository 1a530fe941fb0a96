package org.intarsia.cli.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Output;

/** The page that intarsia-web builds, which has room for one file. */
public record ViewerPage(String html) {
    private static final String RESOURCE = "/org/intarsia/web/viewer.html";
    private static final String SLOT = "<script type=\"text/plain\" id=\"embedded\">";

    /** In Base64 this stays well below the longest string of a browser. */
    private static final int MOST_MEBIBYTES = 256;

    public static ViewerPage bundled() throws IOException {
        try (InputStream page = ViewerPage.class.getResourceAsStream(RESOURCE)) {
            if (page == null) {
                throw new Failure("view", "this is a quick build, which has no viewer; build it with -Pweb");
            }
            return new ViewerPage(new String(page.readAllBytes(), UTF_8));
        }
    }

    public static void checkSize(String name, long bytes) throws Failure {
        if (bytes > (long) MOST_MEBIBYTES << 20) {
            throw new Failure(
                    name,
                    "a page holds at most " + MOST_MEBIBYTES
                            + " MiB; run intarsia view alone, and drop the file on it");
        }
    }

    public Output.Content empty() {
        return out -> out.write(html.getBytes(UTF_8));
    }

    /** The name is in Base64 too, so nothing in it can become markup. */
    public Output.Content holding(String name, byte[] file) {
        int at = html.indexOf(SLOT) + SLOT.length();
        return out -> {
            out.write(html.substring(0, at).getBytes(UTF_8));
            out.write(Base64.getEncoder().encode(name.getBytes(UTF_8)));
            out.write(',');
            out.write(Base64.getEncoder().encode(file));
            out.write(html.substring(at).getBytes(UTF_8));
        };
    }
}
