package org.intarsia.web;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Optional;
import org.intarsia.ArrayLayout;
import org.intarsia.ArrayReader;
import org.intarsia.ChannelRole;
import org.intarsia.DecodeOptions;
import org.intarsia.FrameInfo;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Metadata;
import org.intarsia.Partition;
import org.intarsia.container.Header;
import org.intarsia.container.RandomInput;
import org.intarsia.container.StoredFile;
import org.intarsia.packet.PacketScan;
import org.intarsia.packet.PacketTally;

/** An open file, which sends what it holds to the host. */
public final class WebFile {
    private static final Limits ANY_SIZE = new Limits(Long.MAX_VALUE, Limits.DEFAULT.maxMetadataBytes());

    private final byte[] bytes;
    private final DecodeOptions options;
    private final boolean isStream;
    private final ArrayReader reader;

    WebFile(byte[] bytes, DecodeOptions options) throws IOException {
        this.bytes = bytes;
        this.options = options;
        isStream = !Header.startsFile(bytes);
        // A stream is made to lose packets. Damage to a file is an error.
        reader = ArrayReader.open(bytes, options.withConcealment(isStream));
        if (!isStream && !reader.notices().isEmpty()) {
            // A reader only takes notice of an index that is cut off or damaged.
            reader.verify();
        }
    }

    void sendLayout() throws IOException {
        ArrayLayout layout = reader.layout();
        Host.reply("width", layout.width());
        Host.reply("height", layout.height());
        Host.reply("channels", layout.channels());
        Host.reply("bits", layout.bits());
        Host.reply("frames", layout.frames());
        Host.reply("type", layout.type().label());
        Host.reply("shape", layout.shape());
        Host.reply("roles", layout.roles().stream().map(ChannelRole::name).collect(joining(" ")));
        if (isStream) {
            PacketTally packets = PacketScan.assemble(bytes, ANY_SIZE.maxPixels(), ANY_SIZE.maxMetadataBytes())
                    .orElseThrow()
                    .tally();
            Host.reply("sent", packets.sent());
            Host.reply("received", packets.received());
        }
    }

    void sendFrame(int frame) throws IOException {
        Host.reply("samples", reader.read(frame));
        FrameInfo info = reader.frameInfo(frame);
        info.name().ifPresent(name -> Host.reply("name", name));
        info.palette().ifPresent(palette -> Host.reply("palette", palette));
        Metadata metadata = info.metadata();
        metadata.noData().ifPresent(value -> Host.reply("no-data", value));
        for (Metadata.Kind kind : metadata.kinds()) {
            Host.reply("metadata:" + kind.name(), metadata.get(kind).orElseThrow());
        }
        partition().ifPresent(partition -> Host.reply("partition", partition.labels()));
    }

    /** The samples have been read by now, so the view is within the limit. */
    private Optional<Partition> partition() throws IntarsiaException {
        if (!isStream && StoredFile.open(RandomInput.of(bytes)).picture() == null) {
            return Optional.empty();
        }
        try {
            return Intarsia.decodePartition(bytes, options.withLimits(ANY_SIZE));
        } catch (IntarsiaException unreadable) {
            if (isStream) {
                // It went with the lost packets.
                return Optional.empty();
            }
            throw unreadable;
        }
    }
}
