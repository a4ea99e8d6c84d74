package dev.batten.io.plain.table;

import java.util.ArrayList;
import java.util.List;

/** What stands between cells. Where two fit a table equally well and agree, the earlier is taken. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    /** Any run of spaces and tabs. */
    SPACE(' ');

    final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The cells without their quotes and padding, and without the empty ones at the end. */
    List<String> split(String text) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : mark;
            if (c == '"' && (quoted || text.substring(start, i).isBlank() || text.charAt(i - 1) == '"')) {
                quoted = !quoted;
            } else if (i == text.length() || (!quoted && (c == mark || (this == SPACE && c == '\t')))) {
                if (this != SPACE || i > start) {
                    cells.add(unquoted(text.substring(start, i).strip()));
                }
                start = i + 1;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static String unquoted(String cell) {
        boolean quoted = cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"");
        return quoted
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
                : cell;
    }
}
