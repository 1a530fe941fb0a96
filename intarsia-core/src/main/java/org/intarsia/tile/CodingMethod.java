package org.intarsia.tile;

/** The family of coders that the user asked for. */
public enum CodingMethod {
    AUTO,
    SMOOTH,
    BLOCK,
    BASIS,
    PURSUIT,
    RBF;

    public static final Settings.Option<CodingMethod> OPTION = new Settings.Option<>("method", CodingMethod.class);

    public static CodingMethod of(Settings settings) {
        return settings.get(OPTION).orElse(AUTO);
    }
}
