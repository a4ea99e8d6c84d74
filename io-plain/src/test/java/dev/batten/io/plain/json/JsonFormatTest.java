package dev.batten.io.plain.json;

import static dev.batten.io.plain.Reading.JSON;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.batten.core.Curve;
import dev.batten.core.Interval;
import dev.batten.core.KnotVector;
import dev.batten.core.Limit;
import dev.batten.core.Tolerance;
import dev.batten.core.Vec3;
import dev.batten.io.plain.PlainNurbs;
import dev.batten.nurbs.Helix;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Segment;
import dev.batten.spi.Colour;
import dev.batten.spi.CurveType;
import dev.batten.spi.Drawing;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import dev.batten.spi.Values;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFormatTest {
    /** JDK 17 by itself prints 2e23 as 1.9999999999999998E23. */
    private static final String DOCUMENT = """
            {
              "format": 1,
              "units": "in",
              "curves": [
                {
                  "name": "é",
                  "group": "hull",
                  "colour": "#ff8000",
                  "level": 7,
                  "type": "nurbs",
                  "degree": 1,
                  "knots": [0.0, 0.0, 1.0, 1.0],
                  "points": [
                    [0.1, -0.0, 0.0],
                    [2.0E23, 4.0, 5.0]
                  ],
                  "weights": [1.0, 0.5]
                }
              ]
            }
            """;

    private static final Item ITEM = Item.of(NurbsCurve.of(
                    KnotVector.of(1, 0, 0, 1, 1),
                    List.of(Vec3.of(0.1, -0.0), Vec3.of(Double.parseDouble("2e23"), 4, 5)),
                    1,
                    0.5))
            .withName("é")
            .withGroup("hull")
            .withColour(Colour.of(255, 128, 0))
            .withLevel(7);

    private final List<String> notes = new ArrayList<>();

    private String written(CurveType type, Item... items) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FormatContext context = FormatContext.builder()
                .curveTypes(List.of(type))
                .tolerance(Tolerance.of(1e-5))
                .notes(notes::add)
                .build();
        new JsonFormat().write(Drawing.fromItems(LengthUnit.INCH, List.of(items)), out, context);
        return out.toString(UTF_8);
    }

    @Test
    void writesTheSameTextOnEveryJdk() throws IOException {
        assertThat(written(new PlainNurbs(), ITEM)).isEqualTo(DOCUMENT);
        assertThat(JSON.of(written(new PlainNurbs())).items()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsAndRecognizesEveryUnicodeForm(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] file = (mark + DOCUMENT.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
            assertThat(JSON.of(file).items()).containsExactly(ITEM);
            assertThat(JSON.of(file).unit()).isEqualTo(LengthUnit.INCH);
            assertThat(new JsonFormat().recognizes(file)).isTrue();
        }
    }

    @Test
    void aCodePageMustBeNamed() throws IOException {
        JSON.refuses(DOCUMENT.getBytes(ISO_8859_1), "line 6", "encoding=windows-1252");
        assertThat(JSON.with("encoding", "windows-1252")
                        .of(DOCUMENT.getBytes(ISO_8859_1))
                        .items())
                .containsExactly(ITEM);
    }

    @Test
    void numbersAndNamesComeBackBitForBit() throws IOException {
        double[] xyz = new Random(1)
                .longs()
                .mapToDouble(Double::longBitsToDouble)
                .filter(x -> Math.abs(x) < 1e100)
                .limit(3000)
                .toArray();
        xyz[0] = -0.0;
        xyz[1] = Double.MIN_VALUE;
        Item item = Item.of(NurbsCurve.fromCoordinates(KnotVector.clampedUniform(3, 1000), xyz))
                .withName("\"\\\n\0 👩 \uD800");
        Item back = JSON.of(written(new PlainNurbs(), item).replace("-0.0,", "-0,"))
                .items()
                .get(0);
        assertThat(((NurbsCurve) back.curve()).coordinates()).isEqualTo(xyz);
        assertThat(back.name()).isEqualTo(item.name());
    }

    @Test
    void aCurveOfNoTypeIsWrittenAsNurbsWithANote() throws IOException {
        Curve helix = Helix.of(Vec3.ZERO, Vec3.X, Vec3.Y, 2, 1, Interval.of(0, 5));
        Drawing back = JSON.of(written(new PlainNurbs(), Item.of(helix), Item.of(Segment.of(Vec3.X, Vec3.Y))));
        assertThat(back.curves().get(0).pointAt(1.7).distanceTo(helix.pointAt(1.7)))
                .isLessThan(1e-5);
        assertThat(notes)
                .containsExactly(
                        "wrote 1 curve of no installed type as NURBS, exactly",
                        "wrote 1 curve of no installed type as NURBS, within 1.0E-5");
    }

    @Test
    void aTypeMayNotUseTheDocumentsKeys() {
        CurveType greedy = new PlainNurbs() {
            @Override
            public Optional<Values> valuesOf(Curve curve) {
                return Optional.of(Values.EMPTY.with("level", 1));
            }
        };
        assertThatExceptionOfType(FormatException.class)
                .isThrownBy(() -> written(greedy, ITEM))
                .withMessageContainingAll("curve 1", "\"level\"");
    }

    @Test
    void keysMayComeInAnyOrderOrBeNullAndAnUnknownOneGetsANote() throws IOException {
        Drawing drawing = JSON.of("""
                {"curves": [{"points": [[0, 0], [1, 2]], "knots": [0, 0, 1, 1], "degree": 1.0, "name": null, "type": "nurbs"}],
                 "author": {"id": [1, null]}, "units": "MM"}""");
        assertThat(drawing.curves().get(0).pointAt(1)).isEqualTo(Vec3.of(1, 2));
        assertThat(drawing.notes()).containsExactly("skipped the unknown key \"author\" in line 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "format": 1   | "format": 2      | line 2: the document is of format 2
            "in"          | "inch"           | line 3: the unit "inch" is unknown
            "units": "in",| ``               | "units" is missing
            "nurbs"       | "clothoid"       | line 5, curve 1: the curve type "clothoid" is not installed; add its plugin, or use one of nurbs
            "weights"     | "wieghts"        | curve 1: the key "wieghts" is unknown
            "group"       | "name"           | line 7: the key "name" stands twice
            "#ff8000"     | "red"            | must have the form #rrggbb
            "level": 7    | "level": -1      | the level is -1
            "degree": 1   | "degree": 2000000000 | the degree is 2000000000
            0.5]          | NaN]             | line 17: "NaN" is not a finite number
            0.5]          | 1e999]           | line 17: "1e999" is not a finite number
            0.5]          | null]            | line 17: null stands where a value is needed
            0.5]          | -1]              | weight 1 is -1.0
            0.5]          | "0.5"]           | "weights"[1] is "0.5", but must be a number
            0.5]          | 0.5,]            | line 17: this is not valid JSON
            1.0, 1.0]     | 1.0, 0.5]        | knots must not fall
            """)
    void namesTheLineAndTheCause(String from, String to, String words) {
        JSON.refuses(DOCUMENT.replace(from, to), words);
    }

    @Test
    void refusesWhatIsNoWholeDocument() {
        JSON.refuses("", "the file is empty");
        JSON.refuses("[1, 2]", "no document of Batten's");
        JSON.refuses(DOCUMENT + DOCUMENT, "line 21: there is more after the end");
        for (int length = 1; length < DOCUMENT.length() - 1; length++) {
            JSON.refuses(DOCUMENT.substring(0, length), "line ");
        }
        JSON.refuses(DOCUMENT.substring(0, DOCUMENT.indexOf("4.0")), "line 15", "cut short");
    }

    @Test
    void keepsTheLimits() {
        String nested = "{\"curves\": [{\"points\": " + "[".repeat(1_000_000);
        JSON.refuses(nested, "limit on nesting depth is 100");
        JSON.refuses("{\"other\": " + "[".repeat(1_000_000), "limit on nesting depth is 100");
        JSON.with(Limit.NESTING_DEPTH, Long.MAX_VALUE).refuses(nested, "nesting depth");
        JSON.with(Limit.FILE_SIZE, 100).refuses(DOCUMENT, "limit on file size");
        JSON.with(Limit.CONTROL_POINTS, 1).refuses(DOCUMENT, "line 15", "limit on control points");
        String bezier =
                "{\"type\": \"nurbs\", \"degree\": 2, \"knots\": [0,0,0,1,1,1], \"points\": [[0,0],[1,1],[2,0]]}";
        String two = "{\"units\": \"m\", \"curves\": [" + bezier + ", " + bezier + "]}";
        JSON.with(Limit.CURVES, 1).refuses(two, "limit on curves");
        JSON.with(Limit.DEGREE, 1).refuses(two, "limit on degree");
    }
}
