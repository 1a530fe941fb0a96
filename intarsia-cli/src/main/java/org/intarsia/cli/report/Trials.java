package org.intarsia.cli.report;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.intarsia.Anatomy;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.Execution;
import org.intarsia.Inspection;
import org.intarsia.Intarsia;
import org.intarsia.Picture;
import org.intarsia.cli.batch.Task;
import org.intarsia.cli.measure.Difference;
import org.intarsia.cli.report.Exhibit.Overlay;
import org.intarsia.cli.text.Words;

/** Codes one picture in many ways, and measures what comes back. */
final class Trials {
    private final Task task;
    private final UnaryOperator<EncodeOptions> generalFlags;
    private final Picture picture;
    private final Painter painter;
    private final Execution execution;
    private final int expected;
    private int done;

    /** The number of encodings expected paces the progress bar. */
    Trials(Task task, UnaryOperator<EncodeOptions> generalFlags, Picture picture, Painter painter, int expected) {
        this.task = task;
        this.generalFlags = generalFlags;
        this.picture = picture;
        this.painter = painter;
        this.expected = expected;
        execution = task.execution().withProgress(share -> {});
    }

    /** Encodes with the user's general flags added. */
    byte[] encode(EncodeOptions options) {
        byte[] file = Intarsia.encode(picture, generalFlags.apply(options).withExecution(execution));
        task.progress().accept(Math.min(1, (double) ++done / expected));
        return file;
    }

    DecodeOptions decoding() {
        return task.decodeOptions().withExecution(execution);
    }

    Inspection inspect(byte[] file) throws IOException {
        return Intarsia.inspect(file, task.limits());
    }

    Result measure(String name, byte[] file) throws IOException {
        return measure(name, file.length, Intarsia.decode(file, decoding()));
    }

    Result measure(String name, long bytes, Picture decoded) {
        return new Result(name, bytes, Difference.between(picture, decoded));
    }

    /** One of our files, with all its overlays. */
    Exhibit exhibit(String name, byte[] file) throws IOException {
        Exhibit plain = exhibit(name, file.length, Intarsia.decode(file, decoding()));
        Anatomy anatomy = Intarsia.dissect(file, task.limits());
        Inspection inspection = inspect(file);
        String regions = inspection.regionCount() == inspection.tileCount()
                ? "This file has no contours."
                : Words.count(inspection.regionCount(), "region") + ".";
        Map<String, Overlay> overlays = new LinkedHashMap<>(plain.overlays());
        overlays.put(
                "contours",
                painter.contours(
                        anatomy.regions().labels(),
                        regions + (inspection.tileCount() > 1 ? " The edges of tiles show too." : "")));
        overlays.put("bits", painter.bits(anatomy.bits()));
        return new Exhibit(plain.result(), plain.picture(), overlays);
    }

    Exhibit exhibit(String name, long bytes, Picture decoded) throws IOException {
        return new Exhibit(
                measure(name, bytes, decoded), painter.show(decoded), Map.of("error", painter.error(decoded)));
    }
}
