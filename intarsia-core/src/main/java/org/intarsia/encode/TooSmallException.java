package org.intarsia.encode;

/** No picture fits in the bytes asked for. */
public final class TooSmallException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final long least;

    public TooSmallException(long asked, long least) {
        super("the picture does not fit in " + asked + " bytes; the least that would do is " + least);
        this.least = least;
    }

    public long least() {
        return least;
    }
}
