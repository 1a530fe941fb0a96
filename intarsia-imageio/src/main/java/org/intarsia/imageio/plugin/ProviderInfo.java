package org.intarsia.imageio.plugin;

import java.util.Objects;

/** What the reader's and the writer's providers both say about themselves. */
final class ProviderInfo {
    static final String VENDOR = "Intarsia";
    static final String[] NAMES = {"ita", "ITA", "intarsia", "Intarsia"};
    static final String[] SUFFIXES = {"ita"};
    static final String[] MIME_TYPES = {"image/x-intarsia"};

    private ProviderInfo() {}

    /** ImageIO refuses a provider without a version, and a shaded jar has none in its manifest. */
    static String version() {
        return Objects.requireNonNullElse(ProviderInfo.class.getPackage().getImplementationVersion(), "1");
    }
}
