package dev.batten.io.plain.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import dev.batten.core.Curve;
import dev.batten.core.Limit;
import dev.batten.core.LimitException;
import dev.batten.io.plain.text.Excerpt;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.spi.Colour;
import dev.batten.spi.CurveType;
import dev.batten.spi.Drawing;
import dev.batten.spi.FormatContext;
import dev.batten.spi.FormatException;
import dev.batten.spi.Item;
import dev.batten.spi.LengthUnit;
import dev.batten.spi.Parameter;
import dev.batten.spi.Values;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the document one curve at a time, so that only one is ever held as a tree. */
final class DocumentReader {
    private static final String SHAPE = "{\"units\": \"mm\", \"curves\": [...]}";

    private final JsonParser parser;
    private final TreeReader tree;
    private final FormatContext context;

    private DocumentReader(JsonParser parser, FormatContext context) {
        this.parser = parser;
        this.tree = new TreeReader(parser, context.limits());
        this.context = context;
    }

    static Drawing read(Reader text, FormatContext context) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Only to refuse them in our own words.
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
                .build();
        JsonParser parser = factory.createParser(text);
        try {
            return new DocumentReader(parser, context).document();
        } catch (JsonProcessingException e) {
            throw new FormatException("line " + parser.currentLocation().getLineNr(), syntaxProblem(e));
        }
    }

    /** Jackson's words, without its advice to programmers. */
    private static String syntaxProblem(JsonProcessingException e) {
        String message = e.getOriginalMessage();
        if (message.startsWith("Unexpected end-of-input")) {
            return "the file ends in the middle of the document; it may have been cut short";
        }
        String[] parts = message.split(
                ": enable `|, from `| \\((not recognized as|consider enabling|for \\w+ starting at|start marker at)",
                2);
        return "this is not valid JSON: " + Excerpt.oneLine(parts[0]) + (message.contains(", from `") ? ")" : "");
    }

    private Drawing document() throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw tree.refusal((parser.hasCurrentToken() ? "this is no document of Batten's" : "the file is empty")
                    + "; one has the form " + SHAPE);
        }
        LengthUnit unit = null;
        List<Item> items = null;
        Set<String> keys = new HashSet<>();
        while (tree.nextEntry(keys)) {
            String key = parser.currentName();
            String place = tree.place();
            keys.add(key);
            try {
                switch (key) {
                    case "format" -> checkVersion(entry(key).integer(key));
                    case "units" ->
                        unit = LengthUnit.fromSymbol(entry(key).text(key).strip());
                    case "curves" -> items = items();
                    default -> {
                        tree.skip();
                        context.note("skipped the unknown key " + Excerpt.of(key) + " in " + place);
                    }
                }
            } catch (IllegalArgumentException e) {
                throw refusal(place, e);
            }
        }
        if (unit == null || items == null) {
            throw tree.refusal(
                    (items == null ? "\"curves\"" : "\"units\"") + " is missing; a document has the form " + SHAPE);
        }
        if (parser.nextToken() != null) {
            throw tree.refusal("there is more after the end of the document");
        }
        return Drawing.fromItems(unit, items);
    }

    private Values entry(String key) throws IOException {
        return Values.EMPTY.with(key, tree.value());
    }

    private void checkVersion(int version) throws FormatException {
        if (version != JsonFormat.VERSION) {
            throw tree.refusal("the document is of format " + version + ", but this version of Batten reads format "
                    + JsonFormat.VERSION);
        }
    }

    private List<Item> items() throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            throw tree.refusal("\"curves\" must be a list");
        }
        List<Item> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            tree.check(Limit.CURVES, items.size() + 1);
            String place = tree.place() + ", curve " + (items.size() + 1);
            if (parser.currentToken() != JsonToken.START_OBJECT) {
                throw new FormatException(place, "a curve must be an object, such as {\"type\": \"nurbs\", ...}");
            }
            try {
                items.add(item());
            } catch (IllegalArgumentException e) {
                throw refusal(place, e);
            }
        }
        return items;
    }

    /** The message may quote the file, line breaks and all. */
    private static FormatException refusal(String place, IllegalArgumentException cause) {
        if (cause instanceof LimitException) {
            return new FormatException(place, cause);
        }
        FormatException refusal = new FormatException(place, Excerpt.oneLine(String.valueOf(cause.getMessage())));
        refusal.initCause(cause);
        return refusal;
    }

    private Item item() throws IOException {
        Map<String, Object> own = new LinkedHashMap<>();
        while (tree.nextEntry(own.keySet())) {
            own.put(parser.currentName(), tree.value());
        }
        Values common = Values.EMPTY;
        for (String key : JsonFormat.COMMON_KEYS) {
            Object value = own.remove(key);
            common = value == null ? common : common.with(key, value);
        }
        CurveType type = typeNamed(common.text("type"));
        checkKeys(type, own.keySet());
        Values values = Values.fromMap(own);
        own.clear(); // The values are a copy, and a long curve needs the room.
        Curve curve = type.create(values);
        if (curve instanceof NurbsCurve nurbs) {
            context.limits().check(Limit.DEGREE, nurbs.degree());
        }
        Item item = Item.of(curve)
                .withName(common.has("name") ? common.text("name") : "")
                .withGroup(common.has("group") ? common.text("group") : "")
                .withLevel(common.has("level") ? common.integer("level") : 0);
        return common.has("colour") ? item.withColour(Colour.fromHex(common.text("colour"))) : item;
    }

    private CurveType typeNamed(String name) {
        for (CurveType type : context.curveTypes()) {
            if (type.name().equalsIgnoreCase(name.strip())) {
                return type;
            }
        }
        throw new IllegalArgumentException(
                "the curve type " + Excerpt.of(name) + " is not installed; add its plugin, or use one of "
                        + context.curveTypes().stream().map(CurveType::name).collect(Collectors.joining(", ")));
    }

    /** A misspelt "weights" would give another shape, so a curve's unknown key is refused, not skipped. */
    private static void checkKeys(CurveType type, Set<String> keys) {
        List<String> known = Stream.concat(
                        type.parameters().stream().map(Parameter::name), JsonFormat.COMMON_KEYS.stream())
                .toList();
        for (String key : keys) {
            if (!known.contains(key) && !type.parameters().isEmpty()) {
                throw new IllegalArgumentException("the key " + Excerpt.of(key) + " is unknown; a curve of type "
                        + type.name() + " takes " + String.join(", ", known));
            }
        }
    }
}
