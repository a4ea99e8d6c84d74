package dev.batten.io.plain.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.batten.core.KnotVector;
import dev.batten.core.Limit;
import dev.batten.core.LimitException;
import dev.batten.core.Limits;
import dev.batten.io.plain.text.Excerpt;
import dev.batten.spi.FormatException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads JSON values as plain lists and maps. It keeps the limits as it goes, before the memory is spent. */
final class TreeReader {
    /** A whole number of at most this many characters fits an int. */
    private static final int INT_LENGTH = 9;

    private final JsonParser parser;
    private final Limits limits;
    private long points;

    TreeReader(JsonParser parser, Limits limits) {
        this.parser = parser;
        this.limits = limits;
    }

    /** Reads the value that starts at the current token. */
    Object value() throws IOException {
        return switch (parser.currentToken()) {
            case START_ARRAY -> list();
            case START_OBJECT -> map();
            case VALUE_STRING -> parser.getText();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NUMBER_INT -> wholeNumber();
            case VALUE_NUMBER_FLOAT -> finite(parser.getDoubleValue());
            default -> throw refusal("null stands where a value is needed");
        };
    }

    /**
     * Moves to the value of the object's next key, and tells whether there is one. A key whose value is null counts as
     * left out.
     */
    boolean nextEntry(Set<String> earlierKeys) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            if (earlierKeys.contains(parser.currentName())) {
                throw refusal("the key " + Excerpt.of(parser.currentName()) + " stands twice");
            }
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                return true;
            }
        }
        return false;
    }

    /** Passes over the value that starts at the current token, whatever it holds. */
    void skip() throws IOException {
        int open = parser.currentToken().isStructStart() ? 1 : 0;
        while (open > 0) {
            check(Limit.NESTING_DEPTH, parser.getParsingContext().getNestingDepth());
            JsonToken token = parser.nextToken();
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        }
    }

    private Object wholeNumber() throws IOException {
        if (parser.getTextLength() > INT_LENGTH) {
            return finite(parser.getDoubleValue());
        }
        int number = parser.getIntValue();
        return number == 0 && parser.getTextLength() > 1 ? (Object) (-0.0) : (Object) number;
    }

    private double finite(double number) throws IOException {
        if (!Double.isFinite(number)) {
            throw refusal(Excerpt.of(parser.getText()) + " is not a finite number");
        }
        return number;
    }

    private List<Object> list() throws IOException {
        check(Limit.NESTING_DEPTH, parser.getParsingContext().getNestingDepth());
        List<Object> list = new ArrayList<>(3);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            // A list in a list is a point. The longest other list holds the knots, which outnumber them by the order.
            boolean point = parser.currentToken() == JsonToken.START_ARRAY;
            check(Limit.CONTROL_POINTS, point ? ++points : list.size() - KnotVector.MAX_DEGREE);
            list.add(value());
        }
        return list;
    }

    private Map<String, Object> map() throws IOException {
        check(Limit.NESTING_DEPTH, parser.getParsingContext().getNestingDepth());
        Map<String, Object> map = new LinkedHashMap<>();
        while (nextEntry(map.keySet())) {
            map.put(parser.currentName(), value());
        }
        return map;
    }

    void check(Limit limit, long amount) throws FormatException {
        try {
            limits.check(limit, amount);
        } catch (LimitException e) {
            throw new FormatException(place(), e);
        }
    }

    FormatException refusal(String problem) {
        return new FormatException(place(), problem);
    }

    String place() {
        return "line " + Math.max(1, parser.currentTokenLocation().getLineNr());
    }
}
