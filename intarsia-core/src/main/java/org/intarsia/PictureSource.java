package org.intarsia;

import java.util.Optional;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.Values;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;

/** A picture as an array, and back. A picture keeps signed numbers with a bias, and an array as they are. */
record PictureSource(Picture picture) implements ArraySource {
    @Override
    public ArrayLayout layout() {
        return new ArrayLayout(shapeOf(picture.samples().layout(), picture.metadata()));
    }

    @Override
    public byte[] read(int frame, int x, int y, int width, int height) {
        ArrayShape shape = layout().arrayShape();
        Area area = new Area(x, y, width, height);
        shape.checkRegion(frame, area);
        return Values.of(picture.samples(), shape, area);
    }

    @Override
    public Optional<int[]> palette() {
        return picture.palette();
    }

    @Override
    public Metadata metadata() {
        return withoutType(picture.metadata());
    }

    @Override
    public Picture readPicture(int frame) {
        ArrayShape shape = layout().arrayShape();
        shape.checkRegion(frame, shape.area());
        return picture;
    }

    static ArrayShape shapeOf(Layout layout, Metadata metadata) {
        ArrayShape shape = ArrayShape.of(layout, metadata.kinds().contains(Metadata.Kind.SIGNED));
        return metadata.get(Metadata.Kind.CHANNEL_ROLES)
                .map(shape::withRoleBytes)
                .orElse(shape);
    }

    /** Drops the blocks that say what an array's layout says. */
    static Metadata withoutType(Metadata metadata) {
        return metadata.without(Metadata.Kind.SIGNED).without(Metadata.Kind.CHANNEL_ROLES);
    }

    static Metadata withType(Metadata metadata, ArrayShape shape) {
        Metadata typed = withoutType(metadata);
        typed = shape.type().isSignedInteger() ? typed.with(Metadata.Kind.SIGNED, new byte[0]) : typed;
        return shape.hasUsualRoles() ? typed : typed.with(Metadata.Kind.CHANNEL_ROLES, shape.roleBytes());
    }

    static void checkFits(ArrayLayout layout) {
        if (!layout.framesArePictures()) {
            throw new IllegalStateException("a picture cannot hold the samples or the channels of " + layout);
        }
    }

    static Picture toPicture(byte[] data, int at, ArrayLayout layout, FrameInfo info) {
        Metadata metadata = withType(info.metadata(), layout.arrayShape());
        Picture picture = new Picture(Values.toSamples(data, at, layout.arrayShape()), null, metadata);
        return info.palette().map(picture::withPalette).orElse(picture);
    }
}
