package org.intarsia.tile;

/** What a lossy encoder minimises. */
public enum Tuning {
    PSNR,
    LOOK;

    public static final Settings.Option<Tuning> OPTION = new Settings.Option<>("tune", Tuning.class);

    /** A tile's encoder minimises squared error unless it is told otherwise. */
    public static Tuning of(Settings settings) {
        return settings.get(OPTION).orElse(PSNR);
    }
}
