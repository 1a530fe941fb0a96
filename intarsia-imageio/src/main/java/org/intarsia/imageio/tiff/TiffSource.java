package org.intarsia.imageio.tiff;

import java.io.IOException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.FrameInfo;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.description.StackDescription.Stack;
import org.intarsia.imageio.tiff.directory.TiffFile;
import org.intarsia.imageio.tiff.metadata.OtherFields;
import org.intarsia.imageio.tiff.raster.BandCache;
import org.intarsia.imageio.tiff.raster.PageRaster.Region;

/** All frames of a TIFF file as one array, or one of them. Only one page is held open at a time. */
final class TiffSource implements ArraySource {
    private final TiffFile file;
    private final Request request;
    private final Pages pages;
    private final BandCache cache = new BandCache();
    private final int firstFrame;
    private final int frames;
    private final ArrayLayout layout;
    private final FrameInfo shared;
    private final Set<Kind> statedOnce = EnumSet.of(Kind.AXES, Kind.RESOLUTION);
    private Page page;
    private int pageIndex;

    /** @param whole whether a request for no frame means all of them, and not the only one */
    TiffSource(TiffFile file, Request given, boolean whole) throws IOException {
        this.file = file;
        Set<String> told = new HashSet<>();
        request = new Request(given.limits(), given.frame(), notice -> {
            if (told.add(notice.kind())) {
                given.tell(notice);
            }
        });
        pages = new Pages(file, request);
        boolean all = whole && request.frame() == Request.ONLY_FRAME;
        firstFrame = all ? 0 : request.chooseAmong(pages.frames());
        frames = all ? pages.frames() : 1;
        pageIndex = pages.pageOf(firstFrame);
        page = open(pageIndex);
        ArrayLayout frame = page.layout();
        if (!whole) {
            request.checkSize(frame.width(), frame.height(), frame.pixelBytes());
        }
        page.check();
        for (int other = 1; all && other < pages.count(); other++) {
            checkAgrees(other, frame);
        }
        FrameInfo info = page.info();
        Optional<Stack> stack = pages.description()
                .filter(description -> all)
                .flatMap(description -> description.stack(frame, frames, page.isPlanar(), info.metadata()));
        layout = stack.map(Stack::layout).orElse(frames > 1 ? frame.withFrameAxes(frames) : frame);
        boolean named =
                stack.isPresent() && stack.get().axes().stream().anyMatch(axis -> frames > 1 || axis.spacing() != 0);
        shared = info.withMetadata(info.metadata().withAxes(named ? stack.get().axes() : List.of()));
        pages.description().ifPresent(description -> statedOnce.add(Kind.DESCRIPTION));
        if (OtherFields.areFew(shared.metadata())) {
            statedOnce.add(Kind.TIFF_FIELDS);
        }
    }

    @Override
    public ArrayLayout layout() {
        return layout;
    }

    @Override
    public Optional<int[]> palette() {
        return shared.palette();
    }

    @Override
    public Metadata metadata() {
        return shared.metadata();
    }

    @Override
    public synchronized FrameInfo frameInfo(int frame) throws IOException {
        if (pages.pageOf(firstFrame + Objects.checkIndex(frame, frames)) == pages.pageOf(firstFrame)) {
            return shared;
        }
        FrameInfo own = pageOf(frame).info();
        return addsNothing(own.metadata()) ? own.withMetadata(shared.metadata()) : own;
    }

    @Override
    public synchronized byte[] read(int frame, int x, int y, int width, int height) throws IOException {
        if (frame < 0
                || frame >= frames
                || Math.min(x, y) < 0
                || Math.min(width, height) < 1
                || width > layout.width() - x
                || height > layout.height() - y) {
            throw new IllegalArgumentException("the region is empty or reaches outside the array, which is " + layout);
        }
        request.checkSize(width, height, layout.pixelBytes());
        Page holder = pageOf(frame);
        return holder.read(new Region(firstFrame + frame - pages.firstFrameOf(pageIndex), x, y, width, height));
    }

    @Override
    public synchronized void close() throws IOException {
        cache.close();
    }

    private Page pageOf(int frame) throws IOException {
        int index = pages.pageOf(firstFrame + frame);
        if (index != pageIndex) {
            page = open(index);
            pageIndex = index;
        }
        return page;
    }

    private Page open(int index) throws IOException {
        return new Page(file, pages.get(index), frames == 1, cache, request);
    }

    private void checkAgrees(int index, ArrayLayout first) throws IOException {
        Request.checkInterruption();
        ArrayLayout other = open(index).layout();
        if (!other.equals(first)) {
            throw new IntarsiaException("its pages differ: frame " + pages.firstFrameOf(index) + " is " + other
                    + (other.roles().equals(first.roles()) ? "" : " with other channels") + ", and frame 0 is " + first
                    + "; choose one with --frame N, from 0 to " + (frames - 1));
        }
    }

    /** Whether a later page only repeats the first, or leaves out what writers state just once for a stack. */
    private boolean addsNothing(Metadata own) {
        Metadata repeated = shared.metadata();
        for (Kind kind : statedOnce) {
            repeated = own.has(kind) ? repeated : repeated.without(kind);
        }
        return own.equals(repeated);
    }
}
