package dev.batten.io.plain.table;

/** The mark before a number's fraction, and the one that then groups its thousands. */
enum Decimal {
    POINT('.', ','),
    COMMA(',', '.');

    final char mark;
    final char thousands;

    Decimal(char mark, char thousands) {
        this.mark = mark;
        this.thousands = thousands;
    }
}
