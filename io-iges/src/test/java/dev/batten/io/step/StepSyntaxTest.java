package dev.batten.io.step;

import static dev.batten.io.cad.Shapes.v;
import static dev.batten.io.step.StepText.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.batten.io.cad.Formats;
import dev.batten.nurbs.Polyline;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StepSyntaxTest {
    private static final String LINE = points(2, "1.25,20.") + "#1=POLYLINE('',(#9010,#2));";
    private static final Polyline EXPECTED = Polyline.of(List.of(v(0, 0), v(1.25, 20)));

    static Stream<Arguments> names() {
        return Stream.of(
                arguments("it''s, ''a'')", "it's, 'a')"),
                arguments("#2=A(); /* no */", "#2=A(); /* no */"),
                arguments("a\\\\b\\X\\E9", "a\\bé"),
                arguments("\\X2\\00E9004CD83DDE00\\X0\\\\X4\\0001F600\\X0\\", "éL😀😀"),
                arguments("\\S\\i\\PE\\\\S\\0\\S\\'", "éАЇ"),
                arguments("C:\\X2\\temp\\S\\", "C:\\X2\\temp\\S\\"),
                arguments("bro\r\nken", "broken"),
                arguments("3' pipe", "3' pipe"),
                arguments("Flügel", "Flügel"),
                arguments("FlÃ¼gel", "Flügel"),
                arguments(" ", ""));
    }

    @ParameterizedTest
    @MethodSource("names")
    void stringsAreDecoded(String written, String name) throws IOException {
        assertThat(StepText.read(LINE.replace("POLYLINE(''", "POLYLINE('" + written + "'"))
                        .items())
                .containsExactly(Item.of(EXPECTED).withName(name));
    }

    static Stream<String> layouts() {
        String file = StepText.part(LINE);
        return Stream.of(
                file.replace(",", " /* , */ ,\n\t").replace("=", " = "),
                file.toLowerCase(Locale.ROOT),
                file.replace("1.25,20.", ".125e1,2D1"),
                file.replace("1.25", "1.\n25").replace("POLYLINE", "POLY\r\nLINE"),
                file.replace("#1=", "ENDSEC;DATA('b',('S'));#1="),
                file.replace("#2", "#2000000000"),
                "/* made by hand */\n" + file + "\0\0 anything",
                "Subject: your part\n\n" + file,
                file.replace("FILE_SCHEMA", "FILE_NAME(oops;FILE_SCHEMA"),
                file.replace("DATA;", "ANCHOR;<a>=#1;ENDSEC;DATA;#3=!OWN(\"0FF\",*,());"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("layouts")
    void theLayoutIsFree(String file) throws IOException {
        assertThat(Formats.STEP.read(file).curves()).containsExactly(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `#1=POLYLINE('',(#9010,#7));`|entity #1 POLYLINE: dangling reference: it refers to #7
            `#1=POLYLINE('',(#9010,#9011));`|but needs a CARTESIAN_POINT
            `#1=POLYLINE('');`|entity #1 POLYLINE: it has too few values
            `#1=POLYLINE('' (#9010));`|line 4:
            `#1=CIRCLE('',#9011,NaN);`|line 4: a finite number or another value should stand here, not "NaN"
            `#1=CIRCLE('',#9011,1.E999);`|entity #1 CIRCLE: "1.E999" is not a finite number
            `#1=CIRCLE('',#9011,-1.);`|entity #1 CIRCLE: the radius is -1.0
            `#1=CIRCLE('',#9011,'1');`|it needs a number
            `#1=A();#1=B();`|line 4: #1 is defined twice
            `#99999999999=A();`|below 2^31
            `#1=TRIMMED_CURVE('',#1,(0.),(1.),.T.,$);`|entity #1 TRIMMED_CURVE: circular reference
            `#1=GEOMETRIC_SET('',(#1));`|circular reference
            `#1=MAPPED_ITEM('',#2,#9011);#2=REPRESENTATION_MAP(#9011,#9101);`|circular reference
            `#1=POLYLINE('',(#9010,#2));#2=CARTESIAN_POINT('',(1,5,2,5,0,0));`|decimal commas
            `#1=B_SPLINE_CURVE_WITH_KNOTS('',1,(#9010,#9010),$,$,$,(2,2),(1.,0.),$);`|knots must not fall
            `#1=B_SPLINE_CURVE_WITH_KNOTS('',1,(#9010,#9010),$,$,$,(2,2000000000),(0.,1.),$);`|count 2000000002 knots
            `#1=BEZIER_CURVE('',2000000000,(#9010,#9010),$,$,$);`|the limit on degree
            `#1=(BEZIER_CURVE()B_SPLINE_CURVE(1,(#9010,#9010),$,$,$)RATIONAL_B_SPLINE_CURVE((1.,-1.)));`|weight 1 is -1.0
            """)
    void aBrokenFileIsRefusedByLineOrEntity(String data, String message) {
        assertThatThrownBy(() -> StepText.read(data))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }
}
