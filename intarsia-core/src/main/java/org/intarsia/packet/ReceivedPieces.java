package org.intarsia.packet;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.intarsia.container.LooseTileDecoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.fill.Holes;
import org.intarsia.inspect.FileReport;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.region.Regions;
import org.intarsia.tile.Layer;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/** The pieces that have arrived, and the pixels that they have been decoded to. */
final class ReceivedPieces {
    private final Layout layout;
    private final boolean triangles;
    private final List<byte[]> pieces = new ArrayList<>();
    private int decodedPieces;
    private int claimedPixels;
    private @Nullable Samples samples;
    private boolean[] received = {};
    private volatile @Nullable BadDataException fault;

    ReceivedPieces(Scheme scheme) {
        layout = scheme.layout();
        triangles = scheme.unit() == PieceUnit.TRIANGLES;
    }

    /** Keeps a piece, unless all together would be more than the picture, which bounds the work of decoding them. */
    void add(byte[] piece) {
        try {
            ByteSource source = new ByteSource(piece);
            int pixels = triangles
                    ? TriangleRun.readPixels(source)
                    : Rectangle.read(source, layout).pixels();
            require(pixels <= layout.pixels() - claimedPixels, "its pieces overlap");
            claimedPixels += pixels;
            pieces.add(piece);
        } catch (BadDataException unreadable) {
            fault = unreadable;
        }
    }

    int pieceCount() {
        return pieces.size();
    }

    boolean hasAllPieces() {
        return claimedPixels == layout.pixels();
    }

    /** Decodes the pieces that are new. Triangles need the shared block. */
    void decode(@Nullable SharedData shared, Workers workers) {
        if (samples == null) {
            received = new boolean[layout.pixels()];
        }
        // Pictures that were handed out earlier must not change.
        Samples next = samples == null ? new Samples(layout) : samples.copy();
        samples = next;
        List<byte[]> fresh = pieces.subList(decodedPieces, pieces.size());
        workers.forEach(fresh.size(), index -> {
            try {
                ByteSource source = new ByteSource(fresh.get(index));
                Atlas atlas = readPiece(source, shared).atlas();
                Planes part = LooseTileDecoder.decode(source, atlas.layout(layout), atlas.unused());
                atlas.scatter(part, next, received);
            } catch (BadDataException unreadable) {
                fault = unreadable;
            }
        });
        decodedPieces = pieces.size();
    }

    Samples samples() {
        return Objects.requireNonNull(samples);
    }

    boolean[] received() {
        return received;
    }

    boolean isWhole() {
        return Holes.count(received) == layout.pixels();
    }

    void checkWhole() {
        checkFault();
        require(isWhole(), "its pieces overlap");
    }

    /** Triangles are reported as the regions of one tile, since their atlases have no place in the picture. */
    void describe(@Nullable SharedData shared, FileReport survey) {
        checkFault();
        ObjectMesh mesh = shared == null ? null : shared.mesh();
        if (mesh != null) {
            survey.beginTile(layout.area());
            survey.regions(Regions.of(layout.width(), layout.height(), mesh.triangles()));
        }
        for (byte[] piece : pieces) {
            ByteSource source = new ByteSource(piece);
            if (!triangles && readPiece(source, shared) instanceof Rectangle rectangle) {
                Area area = rectangle.area();
                survey.beginTile(area);
                LooseTileDecoder.describe(source, layout.withSize(area.width(), area.height()), survey);
            } else {
                survey.layer(Layer.TRIANGLES, piece.length);
            }
        }
    }

    private void checkFault() {
        BadDataException found = fault;
        if (found != null) {
            throw found;
        }
    }

    private PacketPiece readPiece(ByteSource source, @Nullable SharedData shared) {
        ObjectMesh mesh = shared == null ? null : shared.mesh();
        PacketPiece piece = mesh == null ? Rectangle.read(source, layout) : TriangleRun.read(source, mesh);
        require(piece.isCodable(), "a piece is larger than the format allows");
        return piece;
    }
}
