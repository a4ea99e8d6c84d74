package dev.batten.io.plain.table;

import static dev.batten.io.plain.Reading.TABLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.core.Vec3;
import dev.batten.spi.Drawing;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointTableTest {
    private static final List<Vec3> FLAT = List.of(Vec3.of(0.5, -1), Vec3.of(2, 3.25), Vec3.of(1400.5, 6));
    private static final List<Vec3> SPATIAL = List.of(Vec3.of(0.5, -1, 7), Vec3.of(2, 3.25, 8), Vec3.of(4, 6, 9));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5,-1\n2,3.25\n1400.5,6",
                "0.5, -1,\r\n2, 3.25,\r\n1400.5, 6,\r\n,,\r\n\u001a",
                "0.5;-1\r2;3.25\r1400.5;6\r",
                "0.5,-1\r\r\n2,3.25\r\r\n1400.5,6\r\r\n",
                "0,5;-1\n2;3,25\n1400,5;6",
                "0,5\t-1\n2\t3,25\n1 400,5\t6",
                "0,5 -1\n2 3,25\n1400,5 6",
                "0,5;-1\n2;3,25\n1.400,5;6",
                "0.5;-1\n2;3.25\n1'400.5;6",
                "0.5,-1\n2,3.25\n\"1,400.5\",6",
                "\"0,5\",\"-1\"\n\"2\",\"3,25\"\n\"1400,5\",\"6\"",
                "   .5 \t -1.\n +2   0.325D+01\n1.4005e3\t\t6  ",
                "0.5,−1\n２,3.25\n1400.5,\u00a06",
                "(0.5, -1)\n(2, 3.25)\n(1400.5, 6)",
                "0.5 (-1)\n2 ( 3.25 )\n1400.5 [6]",
                "sep=;\nx;y\n0.5;-1\n2;3.25\n1400.5;6",
                "NACA 2412\n3\n0.5 -1\n2 3.25\n1400.5 6\n\nThickness 0.12\nRe 100000 200000",
                "NACA 63 212 MOD\n0.5 -1\n2 3.25\n1400.5 6\n12 points are left out",
                "Profile x y data sheet\n0.5 -1\n2 3.25\n1400.5 6",
                "Plot of y against x\n0.5,-1\n2,3.25\n1400.5,6",
                "Name,wing\nChord(mm),100\n,\nX(mm),Y(mm)\n0.5,-1\n2,3.25\n1400.5,6",
                "# a\n0.5,-1 # b\n// c\n% d\n2,3.25 ! e\n#1,2\n1400.5,6",
                "Y , X\n-,-\n-1,0.5\n3.25,2\n6,1400.5",
                "# columns: y x\n-1,0.5\n3.25,2\n6,1400.5",
                "y (mm)  x (mm)\n-1 0.5\n3.25 2\n6 1400.5",
                "Position Y;Position X\nmm;mm\n-1;0.5\n3.25;2\n6;1400.5",
                "Northing,Easting\n-1,0.5\n3.25,2\n6,1400.5",
                "North East wall\n0.5,-1\n2,3.25\n1400.5,6",
                "lat,lon\n-1,0.5\n3.25,2\n6,1400.5",
                "n,x,y,e\n1,0.5,-1,9\n2,2,3.25,9\n3,1400.5,6,9",
                "normal x,x,y,width\n9,0.5,-1,1\n9,2,3.25,\n9,1400.5,6,1",
                ",x,y\n0,0.5,-1\n1,2,3.25\n2,1400.5,6",
                "No,a,b\n1,0.5,-1\n2,2,3.25\n3,1400.5,6",
                "P1;0,5;-1\nP2;2;3,25\nP3;1400,5;6",
                "x,y,remark\n0.5,-1,\"a, b\"\n2,3.25,5\" pipe\n1400.5,6,",
                "x,y\n0.5,-1\n  \n2,3.25\n1400.5,6",
                "0.5 -1\n1 ......\n2 3.25\n2 3.25\n--- —\n1400.5 6",
                "```csv\nx,y\n0.5,-1\n2,3.25\n1400.5,6\n```"
            })
    void readsTwoColumnsHoweverSaved(String text) throws IOException {
        assertThat(TABLE.points(text)).containsExactly(FLAT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5,-1,7\n2,3.25,8\n4,6,9",
                "Z\tx\tY\n7\t0.5\t-1\n8\t2\t3.25\n9\t4\t6",
                "11 0.5 -1 7\n12 2 3.25 8\n13 4 6 9",
                "N,E,Z\n-1,0.5,7\n3.25,2,8\n6,4,9",
                "P;N (mm);E (mm);H (mm);D\n100;-1;0.5;7;top\n101;3.25;2;8;top\n102;6;4;9;kerb",
                "v 0.5 -1 7\nv 2 3.25 8\nv 4 6 9",
                "# t; x_m; y_m; z_m\n0.1,0.5,-1,7\n0.2,2,3.25,8\n0.3,4,6,9"
            })
    void readsThreeColumnsHoweverSaved(String text) throws IOException {
        assertThat(TABLE.points(text)).containsExactly(SPATIAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithAndWithoutItsMark(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            Drawing drawing = TABLE.of((mark + "Flügel 翼,,\r\n0,1\r\n2,3").getBytes(Charset.forName(encoding)));
            assertThat(drawing.items()).extracting(Item::name).containsExactly("Flügel 翼");
            assertThat(drawing.notes()).isEmpty();
        }
    }

    @Test
    void readsALegacyCodePageWithANoteOrAsTold() throws IOException {
        Drawing western = TABLE.of("Flügel\n0 1\n2 3".getBytes(Charset.forName("windows-1252")));
        assertThat(western.items().get(0).name()).isEqualTo("Flügel");
        assertThat(western.notes()).singleElement().asString().contains("line 1 is not UTF-8", "encoding");
        Drawing russian =
                TABLE.with("encoding", "windows-1251").of("Крыло\n0 1\n2 3".getBytes(Charset.forName("windows-1251")));
        assertThat(russian.items().get(0).name()).isEqualTo("Крыло");
    }

    @Test
    void reportsEveryLineThatItSkips() throws IOException {
        String text = "Title\nmore\n# c\n0 0\n1 ...\n1 (1)\n1 1\nbad\n2 -\n3 0\nnote\n\nnote two\n";
        assertThat(TABLE.with("skip", "8").of(text).notes())
                .containsExactly(
                        "skipped line 8, as asked",
                        "skipped line 3: comment",
                        "skipped lines 2, 11, 13: text, not a point",
                        "skipped lines 5, 9: dots or dashes in place of a value",
                        "dropped line 7: the same point as the one before",
                        "read line 6 without the brackets; they do not make a number negative");
    }

    @Test
    void blocksAreSeparateCurvesWithTheirOwnTitlesAndHeaders() throws IOException {
        String text = "Keel\nx,y\n0,0\n1,2\n,\nDeck\ny,x\n5,6\n7,8\n";
        assertThat(TABLE.of(text).items()).extracting(Item::name).containsExactly("Keel", "Deck");
        assertThat(TABLE.points(text).get(1)).containsExactly(Vec3.of(6, 5), Vec3.of(8, 7));
        assertThat(TABLE.with("blocks", "join").points(text))
                .singleElement()
                .satisfies(points -> assertThat(points).hasSize(4));
        assertThat(TABLE.points("0 0\n\n1 2\n\n\n5 6\n\n7 8\n")).hasSize(2);
    }

    @Test
    void aHeaderMayNameAnyTwoAxes() throws IOException {
        assertThat(TABLE.points("x z\n1 2\n3 4")).containsExactly(List.of(Vec3.of(1, 0, 2), Vec3.of(3, 0, 4)));
    }

    @Test
    void theUnitIsTheCallersAndAHeaderThatDiffersGetsANote() throws IOException {
        String text = "x [in],y [in]\n0,0\n1,2";
        assertThat(TABLE.of(text).unit()).isEqualTo(LengthUnit.MILLIMETRE);
        assertThat(TABLE.of(text).notes()).singleElement().asString().contains("units=in");
        assertThat(TABLE.with("units", "in").of(text).unit()).isEqualTo(LengthUnit.INCH);
    }

    @Test
    void readsOnPastTheLinesThatShowedTheLayout() throws IOException {
        String text = IntStream.range(0, 20_000)
                .mapToObj(i -> i + ",5;" + -i + "\r\n")
                .collect(Collectors.joining());
        assertThat(TABLE.points(text).get(0)).hasSize(20_000).endsWith(Vec3.of(19_999.5, -19_999));
        TABLE.refuses(text + "NaN;0", "line 20001");
    }
}
