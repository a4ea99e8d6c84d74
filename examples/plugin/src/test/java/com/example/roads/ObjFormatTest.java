package com.example.roads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.core.Vec3;
import dev.batten.nurbs.Polyline;
import dev.batten.spi.Drawing;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObjFormatTest {
    private final List<String> notes = new ArrayList<>();
    private final FormatContext context =
            FormatContext.builder().notes(notes::add).build();

    @Test
    void readsPolylinesAndWritesThemBack() throws IOException {
        Drawing drawing = read("o kerb\nv 0 0 0\nv 1 0 0 # a corner\nv 1 2 3\nf 1 2 3\nl 1 2/7 -1\n");
        Polyline kerb = Polyline.of(List.of(Vec3.ZERO, Vec3.X, Vec3.of(1, 2, 3)));
        assertEquals(List.of(Item.of(kerb).withName("kerb")), drawing.items());
        assertEquals(List.of("statements skipped: f"), notes);

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new ObjFormat().write(drawing, out, context);
        assertEquals(drawing.items(), read(out.toString(UTF_8)).items());
    }

    @Test
    void namesTheLineOfAMistake() {
        FormatException e = assertThrows(FormatException.class, () -> read("v 0 0 0\nl 1 2\n"));
        assertEquals("line 2: there is no vertex 2", e.getMessage());
    }

    private Drawing read(String text) throws IOException {
        return new ObjFormat().read(new ByteArrayInputStream(text.getBytes(UTF_8)), context);
    }
}
