/** Only an application on the module path reads this. On the class path, META-INF/services says the same. */
module com.example.roads {
    requires transitive dev.batten.spi;

    exports com.example.roads;

    provides dev.batten.spi.CurveType with
            com.example.roads.ClothoidType;
    provides dev.batten.spi.ParameterizationScheme with
            com.example.roads.FoleyNielson;
    provides dev.batten.spi.FileFormat with
            com.example.roads.ObjFormat;
}
