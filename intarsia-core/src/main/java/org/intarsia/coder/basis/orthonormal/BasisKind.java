package org.intarsia.coder.basis.orthonormal;

import java.util.List;
import java.util.Locale;
import org.intarsia.tile.Settings;

/** The ways to build a basis. */
public enum BasisKind {
    GRAM_SCHMIDT,
    COSINE,
    HOUSEHOLDER,
    SEPARABLE;

    public static final Settings.Option<BasisKind> OPTION = new Settings.Option<>("basis", BasisKind.class);

    /** Files hold a kind's place in this list. */
    public static final List<BasisKind> CODED = List.of(GRAM_SCHMIDT, COSINE, HOUSEHOLDER, SEPARABLE);

    /** The name that users see. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Generator on(PixelSet shape) {
        return switch (this) {
            case GRAM_SCHMIDT -> new GramSchmidt(shape, GramSchmidt::power);
            case COSINE -> new GramSchmidt(shape, GramSchmidt::cosine);
            case HOUSEHOLDER -> new Householder(shape);
            case SEPARABLE -> new Separable(shape);
        };
    }
}
