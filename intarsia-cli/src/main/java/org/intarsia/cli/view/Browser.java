package org.intarsia.cli.view;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Opens a page as the desktop would. The command runs headless, so {@code java.awt.Desktop} cannot. */
public final class Browser {
    private static final String SYSTEM = System.getProperty("os.name", "");
    private static final boolean WINDOWS = SYSTEM.startsWith("Windows");
    private static final boolean MAC = SYSTEM.startsWith("Mac");

    private Browser() {}

    public static boolean isAvailable() {
        return (WINDOWS || MAC)
                ? !isSet("SSH_CONNECTION")
                : Stream.of("DISPLAY", "WAYLAND_DISPLAY").anyMatch(Browser::isSet);
    }

    /** Does not wait. No shell sees the name, and as an address it cannot pass for a flag. */
    public static void open(Path page) throws IOException {
        String address = page.toAbsolutePath().toUri().toString();
        List<String> command = WINDOWS
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                : List.of(MAC ? "open" : "xdg-open", address);
        new ProcessBuilder(command)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
    }

    private static boolean isSet(String variable) {
        return !System.getenv().getOrDefault(variable, "").isEmpty();
    }
}
