package org.intarsia.texture;

/** How a block divides. Its parts are coded in raster order. */
enum Split {
    NONE(0, 0),
    QUARTERS(1, 1),
    TOP_BOTTOM(0, 1),
    LEFT_RIGHT(1, 0);

    /** 1 where the width, or the height, is halved. */
    final int across;

    final int down;

    Split(int across, int down) {
        this.across = across;
        this.down = down;
    }

    int parts() {
        return 1 << (across + down);
    }
}
