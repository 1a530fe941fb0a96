package org.intarsia.imageio.stack;

import java.io.IOException;
import java.util.Locale;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.FrameInfo;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata.Kind;
import org.intarsia.SampleType;
import org.jspecify.annotations.Nullable;

/** Pictures of one size and type as the frames of an array. Only the one in use is open. */
public final class Stack extends Described {
    /** The pictures, each an array of one frame. */
    public interface Members {
        int count();

        ArraySource open(int index) throws IOException;

        /** What is stored as the frame's name; empty for none. */
        String name(int index);

        /** The bits that every frame is given, where the first has so many. Indices keep their values in more. */
        default int indexBits(int firstBits) throws IOException {
            return firstBits;
        }
    }

    private final Members members;
    private final ArrayLayout firstLayout;
    private @Nullable ArraySource open;
    private int openIndex;

    private Stack(Members members, ArraySource first, ArrayLayout frame, FrameInfo shared) {
        super(frame.withFrameAxes(members.count()), shared);
        this.members = members;
        firstLayout = first.layout();
        open = first;
    }

    /** The array has the palette and metadata of its first frame. */
    public static ArraySource of(Members members) throws IOException {
        ArraySource first = members.open(0);
        try {
            checkSingle(first, members, 0);
            FrameInfo info = first.frameInfo(0);
            ArrayLayout frame = first.layout().withFrameAxes();
            if (info.palette().isPresent() && frame.type() == SampleType.UINT8) {
                frame = frame.withBits(members.indexBits(frame.bits()));
            }
            return new Stack(
                    members, first, frame, info.withMetadata(info.metadata().without(Kind.AXES)));
        } catch (IOException | RuntimeException failure) {
            first.close();
            throw failure;
        }
    }

    @Override
    public byte[] read(int frame, int x, int y, int width, int height) throws IOException {
        Regions.check(layout(), frame, x, y, width, height);
        return member(frame).read(0, x, y, width, height);
    }

    @Override
    public FrameInfo frameInfo(int frame) throws IOException {
        Regions.check(layout(), frame, 0, 0, 1, 1);
        return member(frame).frameInfo(0).withName(members.name(frame));
    }

    @Override
    public void close() throws IOException {
        ArraySource last = open;
        open = null;
        if (last != null) {
            last.close();
        }
    }

    private ArraySource member(int index) throws IOException {
        if (open != null && openIndex == index) {
            return open;
        }
        close();
        ArraySource member = members.open(index);
        open = member;
        openIndex = -1;
        checkSingle(member, members, index);
        ArrayLayout found = member.layout().withFrameAxes();
        boolean indexed = member.palette().isPresent();
        if (indexed && found.type() == layout().type() && found.bits() < layout().bits()) {
            found = found.withBits(layout().bits());
        }
        if (!found.equals(layout().withFrameAxes()) || indexed != palette().isPresent()) {
            throw new IntarsiaException(
                    title(members, index) + " is " + kind(member.layout(), indexed) + ", but the frames before it are "
                            + kind(firstLayout, palette().isPresent()));
        }
        openIndex = index;
        return member;
    }

    private static void checkSingle(ArraySource member, Members members, int index) throws IntarsiaException {
        if (member.layout().frames() > 1) {
            throw new IntarsiaException(title(members, index) + " has "
                    + member.layout().frames() + " frames, and a stack is made of single pictures");
        }
    }

    private static String title(Members members, int index) {
        return members.name(index).isEmpty() ? "frame " + index : members.name(index);
    }

    private static String kind(ArrayLayout layout, boolean indexed) {
        String type = layout.bits() == layout.type().bits() ? layout.type().label() : layout.bits() + "-bit";
        return layout.width() + "x" + layout.height() + " " + type + (indexed ? " with a palette" : "")
                + (layout.hasChannelAxis()
                        ? " with the channels " + layout.roles().toString().toLowerCase(Locale.ROOT)
                        : "");
    }
}
