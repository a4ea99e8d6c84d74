package dev.batten.io.plain.table;

import static dev.batten.io.plain.Reading.TABLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.core.Limit;
import dev.batten.core.Vec3;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrokenTableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN,1",
                "1,-inf",
                "n/a,1",
                ",1",
                "#DIV/0!,1",
                "#N/A,1",
                "1,#VALUE!",
                "1.2.3,1",
                "2.5-,1",
                "1e999,1",
                "1,2,3",
                "0x10,1",
                "1f,1",
                "nan,nan",
                "ca. 5,1"
            })
    void refusesABrokenRowWhereverItStands(String row) throws IOException {
        String rows = "0.5,1\n2,3\n4,5\n";
        TABLE.refuses(row + "\n" + rows, "line 1", "skip=1");
        TABLE.refuses("x,y\n" + row + "\n" + rows, "line 2", "skip=2");
        TABLE.refuses(rows + row + "\n" + rows, "line 4", "skip=4");
        TABLE.refuses(rows + "\n" + row + "\n" + rows, "line 5");
        TABLE.refuses(rows + row, "line 4");
        assertThat(TABLE.with("skip", "4").points(rows + row + "\n" + rows).get(0))
                .hasSize(6);
    }

    @Test
    void refusesTextAmongThePointsAndARowCutShort() {
        TABLE.refuses("0 0\n1 1\noops\n2 2\n3 3", "line 3: x is \"oops\", which is not a number");
        TABLE.refuses("0.5 0 0\n1 1 1\n2 2 2\n3 3", "line 4: z is missing");
        TABLE.refuses("0 0\n1 1\n2", "line 3: y is missing");
        TABLE.refuses("x y z w\n1 2 3 4\n1 3 4\n5 6 7 8", "line 3", "3 cells");
    }

    @Test
    void aCommaBeforeThreeDigitsIsSettledByAnOption() throws IOException {
        String text = "1,250\t2,500\n3,750\t900";
        TABLE.refuses(text, "line 1", "decimal=comma or decimal=point");
        assertThat(TABLE.with("decimal", "comma").points(text).get(0)).startsWith(Vec3.of(1.25, 2.5));
        assertThat(TABLE.with("decimal", "point").points(text).get(0)).startsWith(Vec3.of(1250, 2500));
        TABLE.refuses("0,5;1,5\n1.250;2,5\n3,5;4,5", "line 2", "decimal comma");
    }

    @Test
    void columnsThatMayMeanTwoThingsAreSettledByAnOption() throws IOException {
        String counted = "1 0.5 7\n2 1.5 8\n3 2.5 6";
        TABLE.refuses(counted, "line 1", "columns=2,3 or columns=1,2,3");
        assertThat(TABLE.with("columns", "2,3").points(counted).get(0)).startsWith(Vec3.of(0.5, 7));
        assertThat(TABLE.with("columns", "3,2,1").points(counted).get(0)).startsWith(Vec3.of(7, 0.5, 1));
        TABLE.refuses("0.1 2 3 4\n0.2 6 7 8", "line 1", "4 columns", "columns=1,2,3");
        TABLE.refuses("x_upper,y_upper,x_lower,y_lower\n0,0,0,0\n1,1,1,-1", "line 1", "x_lower", "columns=");
        TABLE.refuses("x,y\n0,5,1,5\n2,5,3,5", "line 1: the header names 2 columns, but the rows have 4");
    }

    @Test
    void aFirstColumnThatCountsIsXWhereNothingElseMakesSense() throws IOException {
        assertThat(TABLE.points("1,0.5,0\n2,1.5,0\n3,0.5,0").get(0)).startsWith(Vec3.of(1, 0.5));
        assertThat(TABLE.of("0,0,0\n1,2,0\n2,1,1").notes())
                .singleElement()
                .asString()
                .contains("took column 1 as x");
        assertThat(TABLE.of("1.0e+00 0.5 7\n2.0e+00 1.5 8\n3.0e+00 2.5 6").notes())
                .singleElement()
                .asString()
                .contains("took column 1 as x", "columns=2,3");
    }

    @Test
    void refusesWhatHoldsNoCurve() {
        TABLE.refuses("", "the file is empty");
        TABLE.refuses("x,y\n", "no points");
        TABLE.refuses("1,2\n1,2\n", "line 1", "two different points");
        TABLE.refuses("PK\u0003\u0004\u0014\0\0\0", "not a text file");
        TABLE.refuses("[".repeat(1_000_000), "line 1", "limit on a line");
        TABLE.with("columns", "5,6").refuses("1,2\n3,4", "option columns");
    }

    @Test
    void keepsTheLimits() {
        String text = "0 0\n1 1\n\n2 2\n3 3\n";
        TABLE.with(Limit.FILE_SIZE, 10).refuses(text, "limit on file size");
        TABLE.with(Limit.CONTROL_POINTS, 3).refuses(text, "line 5", "limit on control points");
        TABLE.with(Limit.CURVES, 1).refuses(text, "line 4", "limit on curves");
    }

    @ParameterizedTest
    @ValueSource(strings = {"columns", "separator", "decimal", "blocks", "skip", "units", "encoding"})
    void refusesAWrongOptionByName(String option) {
        TABLE.with(option, "0").refuses("0 0\n1 1", "option " + option, "\"0\"");
    }
}
