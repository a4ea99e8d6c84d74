import org.jspecify.annotations.NullMarked;

/** The CAD exchange formats, IGES and STEP. It exports nothing: both are reached as providers. */
@NullMarked
module dev.batten.io.iges {
    requires dev.batten.spi;
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.jackson.core;

    provides dev.batten.spi.FileFormat with
            dev.batten.io.iges.IgesFormat,
            dev.batten.io.step.StepFormat;
}
