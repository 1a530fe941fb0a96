package org.intarsia.packet;

import static org.intarsia.entropy.BadDataException.require;

import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.intarsia.container.Content;
import org.intarsia.entropy.BadDataException;
import org.intarsia.fill.Estimator;
import org.intarsia.inspect.CodedPicture;
import org.intarsia.inspect.FileReport;
import org.intarsia.packet.erasure.ErasureCode;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Layer;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/** The packets of one picture. Each piece is decoded once, when a picture is first asked for after its arrival. */
public final class StreamDecoder implements CodedPicture {
    private final StreamHeader header;
    private final Scheme scheme;
    private final int maxMetadataBytes;
    private final SortedMap<Integer, Packet> packets = new TreeMap<>();
    private final ReceivedPieces receivedPieces;
    private @Nullable SharedData shared;

    StreamDecoder(StreamHeader header, int maxMetadataBytes) {
        this.header = header;
        this.maxMetadataBytes = maxMetadataBytes;
        scheme = header.scheme();
        receivedPieces = new ReceivedPieces(scheme);
    }

    StreamHeader header() {
        return header;
    }

    int packetCount() {
        return packets.size();
    }

    /** Tells whether the packet is new. */
    boolean add(Packet packet) {
        boolean isNew = packets.putIfAbsent(packet.index(), packet) == null;
        if (isNew && packet.piece().length > 0 && scheme.unit() != PieceUnit.FILE) {
            receivedPieces.add(packet.piece());
        }
        return isNew;
    }

    /** Whether no further packet is needed. It decodes no samples. */
    public boolean isComplete() {
        return (scheme.unit() == PieceUnit.FILE || receivedPieces.hasAllPieces()) && shared() != null;
    }

    /** The objects and triangles, if the stream has them and enough of it has arrived. */
    public @Nullable ObjectMesh mesh() {
        SharedData known = shared();
        return known == null ? null : known.mesh();
    }

    /** The picture as it was sent; throws if any of it is missing. */
    public Restored decode(Workers workers) {
        SharedData whole = required(scheme.unit() == PieceUnit.FILE || receivedPieces.hasAllPieces());
        if (scheme.unit() == PieceUnit.FILE) {
            return new Restored(whole.base().decode(layout().area(), 1, workers), null, true);
        }
        receivedPieces.decode(whole, workers);
        receivedPieces.checkWhole();
        return new Restored(content(receivedPieces.samples()), null, true);
    }

    /** The picture so far, with what is missing concealed. A piece that cannot be read counts as missing. */
    public Restored conceal(Estimator estimator, Workers workers) {
        SharedData known = shared();
        if (known == null) {
            return concealBySketch(estimator, workers);
        }
        if (scheme.unit() == PieceUnit.FILE) {
            return decode(workers);
        }
        receivedPieces.decode(known, workers);
        Samples concealed = receivedPieces.isWhole()
                ? receivedPieces.samples()
                : new Concealer(receivedPieces, scheme.continuous(), estimator, workers.silent())
                        .overBase(known.guess(workers.silent()), palette(), known.objects(workers.silent()));
        return Restored.of(content(concealed), receivedPieces.received(), receivedPieces.isWhole());
    }

    private Restored concealBySketch(Estimator estimator, Workers workers) {
        Samples sketch = new Sketch(scheme, header.size()).draw(packets.values());
        if (scheme.indexed() || scheme.unit() != PieceUnit.RECTANGLES) {
            return Restored.of(new Content(sketch), new boolean[layout().pixels()], false);
        }
        receivedPieces.decode(null, workers);
        Samples concealed =
                new Concealer(receivedPieces, scheme.continuous(), estimator, workers.silent()).overSketch(sketch);
        return Restored.of(new Content(concealed), receivedPieces.received(), false);
    }

    @Override
    public @Nullable Samples decodeLabels(Area crop, int scale, Workers workers) {
        SharedData whole = required(true);
        if (scheme.unit() == PieceUnit.FILE) {
            return whole.base().decodeLabels(crop, scale, workers);
        }
        Samples labels = whole.labels(workers);
        return labels == null ? null : Restored.view(labels, crop, scale);
    }

    @Override
    public Layout layout() {
        return scheme.layout();
    }

    @Override
    public int tileCount() {
        SharedData known = shared();
        return scheme.unit() == PieceUnit.FILE && known != null
                ? known.base().tileCount()
                : receivedPieces.pieceCount();
    }

    @Override
    public int @Nullable [] palette() {
        SharedData known = shared();
        return known == null ? null : known.base().palette();
    }

    @Override
    public SortedMap<Integer, byte[]> metadata() {
        SharedData known = shared();
        return known == null ? new TreeMap<>() : known.base().metadata();
    }

    @Override
    public void describe(FileReport survey) {
        SharedData known = shared();
        survey.choice("packet-unit", scheme.unit().name().toLowerCase(Locale.ROOT));
        int symbols = packets.values().stream()
                .mapToInt(packet -> packet.symbols().bytes().length)
                .sum();
        survey.layer(Layer.PARITY, symbols - (known == null ? 0 : header.sharedLength()));
        survey.layer(Layer.SKETCH, packets.size() * new Sketch(scheme, header.size()).bytes());
        if (known != null) {
            known.describe(scheme.unit(), survey);
        }
        receivedPieces.describe(known, survey);
    }

    private Content content(Samples samples) {
        return new Content(samples, palette(), metadata()).checked();
    }

    private SharedData required(boolean restIsThere) {
        SharedData known = shared();
        if (known == null || !restIsThere) {
            int missing = header.count() - packets.size();
            require(missing > 0, "its packets do not make up a picture");
            throw new BadDataException("incomplete: " + missing + " of its " + header.count() + " packets "
                    + (missing == 1 ? "is" : "are") + " missing or damaged; decode --conceal guesses the lost pixels");
        }
        return known;
    }

    /** The shared block, as soon as enough symbols have arrived. */
    private @Nullable SharedData shared() {
        if (shared == null) {
            List<ErasureCode.Run> runs =
                    packets.values().stream().map(Packet::symbols).toList();
            shared = new ErasureCode(header.sharedLength())
                    .decode(runs)
                    .map(bytes -> new SharedData(bytes, scheme, maxMetadataBytes))
                    .orElse(null);
        }
        return shared;
    }
}
