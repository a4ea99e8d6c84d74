import dev.batten.spi.CurveType;
import dev.batten.spi.FileFormat;
import dev.batten.spi.ParameterizationScheme;
import org.jspecify.annotations.NullMarked;

/** The one module that an application needs. It finds the plugins, and reads and writes files. */
@NullMarked
module dev.batten.kernel {
    requires transitive dev.batten.intersect;
    requires transitive dev.batten.plot;
    requires transitive dev.batten.spi;
    requires dev.batten.io.iges;
    requires dev.batten.io.plain;
    requires org.slf4j;

    exports dev.batten.kernel;
    exports dev.batten.kernel.internal to
            dev.batten.cli;

    uses CurveType;
    uses ParameterizationScheme;
    uses FileFormat;

    provides CurveType with
            dev.batten.kernel.builtin.NurbsType,
            dev.batten.kernel.builtin.LineType,
            dev.batten.kernel.builtin.PolylineType,
            dev.batten.kernel.builtin.CircularArcType,
            dev.batten.kernel.builtin.EllipticalArcType,
            dev.batten.kernel.builtin.HelixType;
    provides ParameterizationScheme with
            dev.batten.kernel.builtin.PowerScheme,
            dev.batten.kernel.builtin.FixedScheme.Uniform,
            dev.batten.kernel.builtin.FixedScheme.Centripetal,
            dev.batten.kernel.builtin.FixedScheme.ChordLength;
}
