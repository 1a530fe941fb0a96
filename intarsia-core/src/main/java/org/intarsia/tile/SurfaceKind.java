package org.intarsia.tile;

/** What {@link CodingMethod#SMOOTH} lays over a region. */
public enum SurfaceKind {
    POLYNOMIAL,
    DIRICHLET;

    public static final Settings.Option<SurfaceKind> OPTION = new Settings.Option<>("surface", SurfaceKind.class);

    public static SurfaceKind of(Settings settings) {
        return settings.get(OPTION).orElse(POLYNOMIAL);
    }
}
