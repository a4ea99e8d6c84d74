package dev.batten.io.iges;

import static dev.batten.io.cad.Shapes.segment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batten.io.cad.Formats;
import dev.batten.spi.Drawing;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IgesSyntaxTest {
    private static final String LINE = "110,0.,0.,0.,1.,2.,0.;";
    private static final String LONG_LINE = "110,0.,0.,0.," + " ".repeat(130) + "1.,2.,0.;";

    private static Drawing read(String global, String script) throws IOException {
        return Formats.IGES.read(IgesText.of(global, script));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            1.,1,2HIN/in/
            1.,4,/ft/
            ,11,3HUIN/uin/
            0.,3,2Hkm/km/
            1.,3,11HMillimeters/mm/
            1.,,1HM/m/
            1.,6,2HMM/m/the flag was followed
            1.,,/in/states no unit
            1Hx,1.,10,2HCM/cm/found by its name
            """)
    void theUnitIsFound(String fields, String symbol, String note) throws IOException {
        Drawing drawing = read(IgesText.global(fields), LINE);
        assertThat(drawing.unit().symbol()).isEqualTo(symbol);
        assertThat(drawing.notes()).hasSize(note == null ? 0 : 1).allMatch(sentence -> sentence.contains(note));
    }

    @Test
    void theModelScaleIsUndone() throws IOException {
        assertThat(read(IgesText.global(".125,2,2HMM"), LINE).curves()).containsExactly(segment(0, 0, 8, 16));
    }

    @Test
    void anyDelimitersServe() throws IOException {
        String global =
                "1H//1H#" + IgesText.MILLIMETRES.substring(1).replace(',', '/').replace(';', '#');
        Drawing drawing = read(global, "110/0./0./0./1./2./0./0/1/3#a comment\n406/1/4H/#,;# | form=15");
        assertThat(drawing.items()).containsExactly(Item.of(segment(0, 0, 1, 2)).withName("/#,;"));
        assertThat(drawing.unit()).isEqualTo(LengthUnit.MILLIMETRE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"110,,,,1,2;", "110, 0 ,-0.,+.0,1.0D0,.2d+001;", "110,0.,0.,0.,0.1E 01,+ 2e0,0.;"})
    void numbersMayBeSpelledAsFortranDoes(String line) throws IOException {
        assertThat(IgesText.read(line).curves()).containsExactly(segment(0, 0, 1, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3Ha.igs", "7Ha.igs"})
    void aStringOfTheWrongLengthDoesNotShiftTheUnit(String name) throws IOException {
        Drawing drawing = read(IgesText.MILLIMETRES.replace("5Ha.igs", name), LINE);
        assertThat(drawing.unit()).isEqualTo(LengthUnit.MILLIMETRE);
        assertThat(drawing.notes()).singleElement().asString().contains("string of a wrong length");
    }

    @Test
    void linesMayHaveNoEndsOrTabsForBlanks() throws IOException {
        String file = IgesText.of(LINE);
        assertThat(Formats.IGES.read(file.replace("\n", "")).curves()).containsExactly(segment(0, 0, 1, 2));
        assertThat(Formats.IGES
                        .read(file.replace(" ".repeat(72), "\t".repeat(9))
                                .replace(LINE + " ".repeat(42), LINE + "\t".repeat(6)))
                        .curves())
                .containsExactly(segment(0, 0, 1, 2));
    }

    @Test
    void aWrongPointerToTheParametersIsMended() throws IOException {
        Drawing drawing = Formats.IGES.read(IgesText.of(LINE).replace("     110       1", "     110       9"));
        assertThat(drawing.curves()).containsExactly(segment(0, 0, 1, 2));
        assertThat(drawing.notes()).singleElement().asString().contains("wrong pointer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            110,0.,NaN,0.,1.,2.,0.;/entity 110 at D1: parameter 2 is "NaN", but must be a finite number
            110,0.,1.E999;/parameter 2 is "1.E999"
            110,0.,0x1p3;/parameter 2 is "0x1p3"
            110,0.,1 2;/parameter 2 is "1 2"
            110,0.,0.,0.,1.,2./no delimiter to end it
            110,0.,0.,0.,1.; | matrix=7/entity 110 at D1: dangling reference: it points to D7
            110,0.,0.,0.,1.; | matrix=1/but needs an entity 124
            110,0.,0.,0.,1.; | form=x/line 5: field 15
            102,1,2;/dangling reference
            102,1,1;/entity 102 at D1: circular reference
            102,3,0;/its counts call for more
            106,2,2000000000,0.; | form=12/a count of 2000000000, which is more than the record holds
            126,1,1,0,0,1,0,0.,2.,1.,1.,1.,1.,0.,0.,0.,1.,0.,0.,0.,1.;/entity 126 at D1: knot 2 is 1.0, but knots must not fall
            126,1,1,0,0,0,0,0.,0.,1.,1.,1.,-1.,0.,0.,0.,1.,0.,0.,0.,1.;/weight 1 is -1.0
            126,1,2000000000,0,0,1,0;/the limit on degree
            126,1,0,0,0,1,0;/the degree is 0
            104,1.,0.,1.,0.,0.,1.,0.,1.,0.,0.,1.;/no ellipse, hyperbola or parabola
            104,1.,0.,-1.,0.,0.,-1.,0.,1.,0.,-1.,0.;/one branch
            """)
    void aBrokenEntityIsRefusedByName(String script, String message) {
        assertThatThrownBy(() -> IgesText.read(script))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aBrokenFileIsRefusedByLine() {
        String file = IgesText.of(LONG_LINE);
        assertRefused(file.replaceFirst(".*P      2\n", ""), "line 7: this line should have number 2");
        assertRefused(file.replaceFirst(".*D      1\n", ""), "line 4: this line should have number 1");
        assertRefused(file.replaceFirst("P      2", ""), "line 7: the line has no section letter");
        assertRefused(file.replaceFirst("S      1", "C      1"), "line 1: this is IGES in its compressed");
        assertRefused(file.substring(0, 8 * 81), "line 8: the file is truncated");
        assertRefused(IgesText.of(IgesText.global("1.,3,4HYARD"), LINE), "the global section: the unit is unknown");
        assertRefused("0 1\n2 3\n", "line 1: this is not an IGES file");
    }

    private static void assertRefused(String file, String message) {
        assertThatThrownBy(() -> Formats.IGES.read(file))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith(message);
    }
}
