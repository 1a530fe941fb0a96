package org.intarsia.coder.floats.alphabet;

/** A channel's samples as indices into its alphabet, and markers. The arrays are shared, and filled in when decoding. */
public final class IndexPlane {
    private final ChannelHeader header;
    private final int width;
    private final long[] indices;
    private final byte[] classes;

    public IndexPlane(ChannelHeader header, int width, long[] indices, byte[] classes) {
        this.header = header;
        this.width = width;
        this.indices = indices;
        this.classes = classes;
    }

    public ChannelHeader header() {
        return header;
    }

    public int width() {
        return width;
    }

    public int height() {
        return indices.length / width;
    }

    /** A marked pixel has the alphabet's first index. */
    public long[] indices() {
        return indices;
    }

    /** 0 for a pixel with an index, or else its marker's place in the header's list, from 1. */
    public int marker(int pixel) {
        return classes[pixel] & 0xFF;
    }

    public boolean isMarked(int pixel) {
        return classes[pixel] != 0;
    }

    /** Whether the alphabet leaves anything to code. */
    public boolean varies() {
        return header.alphabet().first() < header.alphabet().last();
    }

    public Domain domain() {
        return new Domain(header.alphabet(), header.measure());
    }
}
