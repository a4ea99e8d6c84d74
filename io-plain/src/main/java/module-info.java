import org.jspecify.annotations.NullMarked;

/** Point tables and the JSON document. It exports nothing: the formats are found as services. */
@NullMarked
module dev.batten.io.plain {
    requires com.fasterxml.jackson.core;
    requires dev.batten.spi;

    provides dev.batten.spi.FileFormat with
            dev.batten.io.plain.json.JsonFormat,
            dev.batten.io.plain.table.PointTableFormat;
}
