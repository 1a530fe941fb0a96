package org.intarsia.packet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.junit.jupiter.api.Test;

class RectangleTest {
    private static final Layout PICTURE = new Layout(2000, 100, 1, 8);

    @Test
    void anAddressCountsInSixteensWithARemainderWhereNeeded() {
        Rectangle rectangle = new Rectangle(new Area(1024, 0, 48, 21), PICTURE.width());

        byte[] address = address(rectangle);

        assertThat(address).containsExactly(0x80, 1, 0, 6, 3, 5);
        assertThat(Rectangle.read(new ByteSource(address), PICTURE)).isEqualTo(rectangle);
    }

    @Test
    void refusesALengthThatWouldWrapToZero() {
        ByteSink sink = new ByteSink();
        sink.writeVarint(1 << 29);
        sink.write(new byte[] {0, 2, 2});

        assertThatThrownBy(() -> Rectangle.read(new ByteSource(sink.toArray()), PICTURE))
                .isInstanceOf(BadDataException.class)
                .hasMessageContaining("outside the picture");
    }

    private static byte[] address(Rectangle rectangle) {
        ByteSink sink = new ByteSink();
        rectangle.writeAddress(sink);
        return sink.toArray();
    }
}
