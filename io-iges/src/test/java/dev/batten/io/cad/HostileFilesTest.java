package dev.batten.io.cad;

import static dev.batten.io.cad.Shapes.random;
import static dev.batten.io.cad.Shapes.segment;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.core.Vec3;
import dev.batten.nurbs.CircularArc;
import dev.batten.spi.Colour;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HostileFilesTest {
    @Test
    void eachEndsInOneLineWithinASmallHeap(@TempDir Path scratch) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Program run = Program.run(
                scratch, java, "-Xmx256m", "-cp", System.getProperty("java.class.path"), Hostile.class.getName());
        assertThat(run.status()).as("%s", run.output()).isZero();
        List<String> lines = run.output().stream()
                .filter(line -> !line.startsWith("Picked up "))
                .toList();
        assertThat(lines)
                .zipSatisfy(Hostile.CASES, (line, each) -> assertThat(line).contains(each.outcome()));
    }

    @ParameterizedTest
    @EnumSource(Formats.class)
    void aDamagedFileGivesADrawingOrARefusal(Formats format) throws IOException {
        Random random = new Random(9);
        List<Item> items = Stream.of(
                        segment(0, 0, 1, 2), CircularArc.circle(Vec3.X, Vec3.Y, 2), random(random, 2, 4, 1))
                .map(curve -> Item.of(curve).withName("a").withGroup("b").withColour(Colour.of(1, 2, 3)))
                .toList();
        byte[] file = format.write(Drawing.fromItems(LengthUnit.INCH, items)).getBytes(ISO_8859_1);
        byte[] marks = "0129-.,;()#$'EH \n".getBytes(ISO_8859_1);
        int read = 0;
        for (int i = 0; i < 1000; i++) {
            byte[] damaged = file.clone();
            damaged[random.nextInt(file.length)] = marks[random.nextInt(marks.length)];
            read += Fuzzing.read(format, damaged).isPresent() ? 1 : 0;
        }
        assertThat(read).as("both outcomes are met").isBetween(100, 900);
    }
}
