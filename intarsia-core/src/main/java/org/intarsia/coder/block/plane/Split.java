package org.intarsia.coder.block.plane;

/** How a block divides. Its parts are coded in raster order. */
public enum Split {
    NONE(0, 0),
    QUARTERS(1, 1),
    TOP_BOTTOM(0, 1),
    LEFT_RIGHT(1, 0);

    /** 1 where the width, or the height, is halved. */
    public final int across;

    final int down;

    Split(int across, int down) {
        this.across = across;
        this.down = down;
    }

    public int parts() {
        return 1 << (across + down);
    }
}
