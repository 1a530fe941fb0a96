package org.intarsia.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.intarsia.Jvm;
import org.intarsia.coder.depth.search.DepthEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class VectorRowsTest {
    /** Prints the arithmetic in use, and then a depth map's code under each profile. */
    static final class Encoder {
        private Encoder() {}

        public static void main(String[] arguments) {
            System.out.println(RowArithmetic.fastest().getClass().getSimpleName());
            Planes map = TestPictures.scene(new Layout(128, 96, 1, 16), 0.0005, 1);
            int[] patches = TestPictures.cells(map.width(), map.height(), 40, 2);
            for (int i = 0; i < patches.length; i++) {
                map.plane(0)[i] *= Integer.signum(patches[i] % 5);
            }
            for (int effort : new int[] {5, 9}) {
                byte[] code = DepthEncoder.encode(map, Settings.DEFAULT.withEffort(effort))
                        .payload();
                System.out.println(HexFormat.of().formatHex(code));
            }
        }
    }

    @Test
    void theVectorApiGivesTheSameBytesAsPlainLoops() throws IOException, InterruptedException {
        List<String> plain = Jvm.current().run(Encoder.class);

        assertThat(plain).hasSize(3).startsWith("PlainRows");
        assertThat(Jvm.current(Jvm.VECTOR_API).run(Encoder.class))
                .containsExactly("VectorRows", plain.get(1), plain.get(2));
    }
}
