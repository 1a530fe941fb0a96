package org.intarsia.web;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TableCodeTest {
    @Property(tries = 100, seed = "1")
    void anyBytesComeBack(@ForAll byte[] table) {
        assertThat(TableCode.unpack(TableCode.pack(table))).isEqualTo(table);
    }
}
