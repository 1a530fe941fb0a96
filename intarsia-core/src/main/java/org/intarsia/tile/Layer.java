package org.intarsia.tile;

/** What bytes are spent on. */
public enum Layer {
    METADATA("metadata"),
    PALETTE("palette"),
    PARTITION("partition"),
    NO_DATA("no-data"),
    ALPHA("alpha"),
    CONTOURS("contours"),
    LABELS("labels"),
    RUNS("runs"),
    SURFACES("surfaces"),
    TEXTURE("texture"),
    SAMPLES("samples"),
    OBJECTS("objects"),
    TRIANGLES("triangles"),
    BASE("base"),
    SKETCH("sketch"),
    PARITY("parity");

    private final String label;

    Layer(String label) {
        this.label = label;
    }

    /** The name that users see. */
    public String label() {
        return label;
    }

    /** Whether its bytes belong along the contours, and not to the insides of regions. */
    public boolean describesContours() {
        return this == PARTITION || this == CONTOURS || this == LABELS;
    }
}
