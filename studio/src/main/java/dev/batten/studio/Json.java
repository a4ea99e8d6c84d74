package dev.batten.studio;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.batten.core.Vec3;
import dev.batten.spi.Values;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The page's questions as {@link Values}, and plain trees as the answers. */
final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private Json() {}

    static Values read(byte[] body) throws IOException {
        try (JsonParser parser = FACTORY.createParser(body)) {
            return asValues(value(parser, parser.nextToken()), "the question");
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("the question is not JSON: " + e.getOriginalMessage(), e);
        }
    }

    private static Object value(JsonParser parser, @Nullable JsonToken token) throws IOException {
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                map.put(key, value(parser, parser.nextToken()));
            }
            return map;
        } else if (token == JsonToken.START_ARRAY) {
            List<Object> list = new ArrayList<>();
            for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
                list.add(value(parser, next));
            }
            return list;
        } else if (token == null || token == JsonToken.VALUE_NULL) {
            throw new IllegalArgumentException("a value is missing");
        }
        return token.isNumeric()
                ? parser.getNumberValue()
                : token.isBoolean() ? parser.getBooleanValue() : parser.getText();
    }

    static Values child(Values parent, String key) {
        return asValues(parent.asMap().get(key), "\"" + key + "\"");
    }

    static List<Values> children(Values parent, String key) {
        if (parent.asMap().get(key) instanceof List<?> list) {
            return list.stream()
                    .map(child -> asValues(child, "each of \"" + key + "\""))
                    .toList();
        }
        throw new IllegalArgumentException("\"" + key + "\" must be a list");
    }

    private static Values asValues(@Nullable Object tree, String subject) {
        if (tree instanceof Map<?, ?> map) {
            return Values.fromMap(withTextKeys(map));
        }
        throw new IllegalArgumentException(subject + " must be an object");
    }

    /** Sorted, so that one tree always gives the same bytes. */
    private static Map<String, Object> withTextKeys(Map<?, ?> map) {
        Map<String, Object> sorted = new TreeMap<>();
        map.forEach((key, value) -> sorted.put(String.valueOf(key), value));
        return sorted;
    }

    /** Writes maps, lists, arrays of doubles, vectors, numbers, strings and booleans. */
    static byte[] write(Map<String, ?> tree) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            write(tree, json);
        }
        return bytes.toByteArray();
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<String, Object> entry : withTextKeys(map).entrySet()) {
                json.writeFieldName(entry.getKey());
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                write(element, json);
            }
            json.writeEndArray();
        } else if (value instanceof Vec3 vector) {
            write(new double[] {vector.x(), vector.y(), vector.z()}, json);
        } else if (value instanceof double[] numbers) {
            json.writeArray(numbers, 0, numbers.length);
        } else {
            json.writeObject(value);
        }
    }
}
