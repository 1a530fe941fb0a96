package org.intarsia.packet;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.container.FileDecoder;
import org.intarsia.inspect.FileReport;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Layer;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/** A shared block that has been restored, opened, and checked against its stream. */
final class SharedData {
    private final SharedBlock block;
    private final Layout layout;
    private final Reduction reduction;
    private final FileDecoder base;
    private final @Nullable FileDecoder labels;
    private final @Nullable ObjectMesh mesh;

    SharedData(byte[] bytes, Scheme scheme, int maxMetadataBytes) {
        block = SharedBlock.read(bytes);
        layout = scheme.layout();
        reduction = new Reduction(layout, block.shift(), scheme.continuous());
        base = new FileDecoder(block.base(), layout.pixels(), maxMetadataBytes);
        require(
                base.layout().equals(reduction.reduced())
                        && (base.palette() != null) == scheme.indexed()
                        && (scheme.unit() != PieceUnit.FILE || block.shift() == 0),
                "its base picture does not match its packets");
        labels = block.labels().length == 0 ? null : new FileDecoder(block.labels(), layout.pixels(), 0);
        require(labels == null || isLabelMap(labels.layout()), "its partition does not match its packets");
        mesh = scheme.unit() == PieceUnit.TRIANGLES ? ObjectMesh.read(block.polygons(), layout) : null;
    }

    void describe(PieceUnit unit, FileReport survey) {
        int objects = block.labels().length + block.polygons().length;
        if (objects > 0) {
            survey.layer(Layer.OBJECTS, objects);
        }
        if (unit == PieceUnit.FILE) {
            base.describe(survey);
        } else {
            survey.layer(Layer.BASE, block.base().length);
        }
    }

    FileDecoder base() {
        return base;
    }

    @Nullable
    ObjectMesh mesh() {
        return mesh;
    }

    /** The base at full size. */
    Samples guess(Workers workers) {
        return reduction.enlarge(base.decode(base.layout().area(), 1, workers).samples());
    }

    /** The user's partition. */
    @Nullable
    Samples labels(Workers workers) {
        return labels == null ? null : labels.decode(layout.area(), 1, workers).samples();
    }

    /** The object of each pixel, if the stream tells. */
    int @Nullable [] objects(Workers workers) {
        Samples map = labels(workers);
        if (map != null) {
            return map.read().packed();
        }
        return mesh == null ? null : mesh.objects();
    }

    private boolean isLabelMap(Layout map) {
        return map.area().equals(layout.area()) && !map.floating() && map.channels() * map.bits() <= Integer.SIZE;
    }
}
