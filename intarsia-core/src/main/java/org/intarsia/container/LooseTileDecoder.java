package org.intarsia.container;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.entropy.ByteSource;
import org.intarsia.inspect.FileReport;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.jspecify.annotations.Nullable;

/** Reads one tile outside a file, as a packet holds it: its sections, with no header or checksum. */
public final class LooseTileDecoder {
    private LooseTileDecoder() {}

    /** Takes all of the source. */
    public static Planes decode(ByteSource source, Layout layout, boolean @Nullable [] unused) {
        return read(source, layout, unused).decode(1);
    }

    public static void describe(ByteSource source, Layout layout, FileReport survey) {
        read(source, layout, null).describe(survey);
    }

    private static TileSections read(ByteSource source, Layout layout, boolean @Nullable [] unused) {
        Parts parts = Parts.PLAIN;
        if (source.copy().readByte() == Section.PARTS) {
            source.readByte();
            parts = Parts.read(source.readBlock(), layout);
            require(parts.labels() == null, "a piece has labels of its own");
        }
        List<Section> sections = new ArrayList<>();
        for (int left = parts.count(); left > 0; left--) {
            int tag = source.readByte();
            sections.add(new Section(tag, source.read(left > 1 ? source.readVarint() : source.remaining())));
        }
        return new TileSections(layout, parts, sections, unused);
    }
}
