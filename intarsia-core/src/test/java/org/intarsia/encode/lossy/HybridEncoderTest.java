package org.intarsia.encode.lossy;

import static org.assertj.core.api.Assertions.assertThat;

import org.intarsia.container.Decoders;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CandidateHistory;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Guide;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class HybridEncoderTest {
    private static final Layout LAYOUT = new Layout(96, 80, 1, 8);

    @Test
    void aPhotographIsAllTexture() {
        assertThat(winner(TestPictures.scene(LAYOUT, 0.05, 1), 100)).isEqualTo(CoderId.BLOCK);
    }

    @Test
    void aDepthMapIsARelief() {
        assertThat(winner(TestPictures.scene(LAYOUT, 0, 1), 100)).isEqualTo(CoderId.RELIEF);
    }

    @Test
    void aDrawingTakesTextureOnlyWhenItsReliefHasRunOut() {
        Planes drawing = TestPictures.antiAliasedDrawing(96);
        assertThat(winner(drawing, 1000)).isEqualTo(CoderId.RELIEF);
        assertThat(winner(drawing, 3)).isEqualTo(CoderId.TEXTURED_RELIEF);
    }

    @Test
    void aLossIsRememberedOnlyNearItsPrice() {
        CandidateHistory record = new CandidateHistory();
        assertThat(record.hasLostNear(1)).isFalse();
        record.note(100, 1.3);
        assertThat(record.hasLostNear(150)).isTrue();
        assertThat(record.hasLostNear(1000)).isFalse();
    }

    private static CoderId winner(Planes planes, double lambda) {
        CodedTile coded = new HybridEncoder(new LossyTile(planes, Settings.DEFAULT), false).encode(lambda);
        assertThat(Decoders.of(coded.coder()).decode(new ByteSource(coded.payload()), planes.layout(), Guide.NONE))
                .isEqualTo(coded.decoded());
        return coded.coder();
    }
}
