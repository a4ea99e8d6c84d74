package dev.batten.io.cad;

import java.util.List;

/** Names that could pass for syntax in one format or the other. */
final class Texts {
    static final List<String> AWKWARD = List.of(
            "a,b;c",
            "7",
            "it's','x')",
            "Flügel 翼 😀",
            " ",
            "5Hhello",
            "');#1=X(/*",
            ",",
            "\\X2\\0041\\X0\\ \\S\\a \\",
            "two\nlines\r\t\0",
            "lone \ud800",
            " padded" + " ".repeat(100),
            "long ".repeat(300),
            "ENDSEC;",
            "");

    private Texts() {}
}
