package dev.batten.io.plain.table;

import dev.batten.io.plain.text.TextInput;
import dev.batten.spi.Drawing;
import dev.batten.spi.FileFormat;
import dev.batten.spi.FormatContext;
import dev.batten.spi.Parameter;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Tables of points as people save them, read as one polyline for each block. */
public final class PointTableFormat implements FileFormat.Input {
    public PointTableFormat() {}

    @Override
    public String name() {
        return "points";
    }

    @Override
    public String description() {
        return "a table of points, or an airfoil in Selig or Lednicer form";
    }

    @Override
    public List<String> endings() {
        return List.of("csv", "tsv", "txt", "dat", "xyz", "pts", "asc", "prn");
    }

    @Override
    public List<Parameter> parameters() {
        return TableOptions.PARAMETERS;
    }

    @Override
    public Drawing read(InputStream in, FormatContext context) throws IOException {
        TableOptions options = TableOptions.of(context.options());
        TextInput text = new TextInput(in, context, TextInput.StrayBytes.READ_AS_WESTERN);
        Remarks remarks = new Remarks();
        Lines lines = new Lines(text, options.skipped(), remarks);
        Dialect dialect = Dialects.detect(lines.sample(), options);
        Columns columns = ColumnFinder.find(lines.sample(), dialect, options, context);
        Rows rows = new RowReader(dialect, columns, context.limits(), remarks).read(lines);
        Drawing drawing =
                Drawing.fromItems(options.unit(), new Blocks(rows, context, remarks).curves(options.blocks()));
        remarks.tell(context);
        if (text.firstGuessedLine() > 0) {
            context.note(
                    "line " + text.firstGuessedLine() + " is not UTF-8 and is read as windows-1252; if a name looks"
                            + " wrong, give the code page as option encoding");
        }
        return drawing;
    }
}
