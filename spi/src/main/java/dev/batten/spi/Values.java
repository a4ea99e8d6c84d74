package dev.batten.spi;

import dev.batten.core.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Named values in a plain, immutable tree: a curve's keys in the JSON document, or the options of a scheme or format.
 * Each getter throws an {@link IllegalArgumentException} that names the key if the value is missing or of another sort.
 */
public final class Values {
    /** No values. */
    public static final Values EMPTY = new Values(Map.of());

    private final Map<String, Object> map;

    private Values(Map<String, Object> map) {
        this.map = map;
    }

    /**
     * Returns the values of a map, in its order.
     *
     * @throws IllegalArgumentException as {@link #with} does
     */
    public static Values fromMap(Map<String, ?> values) {
        return new Values(plainMap(values));
    }

    /**
     * Returns these values with one added or replaced. It may be a number, a string, a boolean, a {@link Vec3}, a
     * {@code double[]}, or a list or a map of such values.
     *
     * @throws IllegalArgumentException if it is anything else, or holds a number that is not finite
     */
    public Values with(String key, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(map);
        changed.put(key, plain(value));
        return new Values(Collections.unmodifiableMap(changed));
    }

    static Object plain(@Nullable Object value) {
        if (value instanceof String || value instanceof Boolean || value instanceof Integer) {
            return value;
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number instanceof Double ? number : (Object) number.doubleValue();
        } else if (value instanceof Vec3 v) {
            return List.of(plain(v.x()), plain(v.y()), plain(v.z()));
        } else if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).mapToObj(Values::plain).toList();
        } else if (value instanceof List<?> list) {
            return list.stream().map(Values::plain).toList();
        } else if (value instanceof Map<?, ?> nested) {
            return plainMap(nested);
        }
        throw new IllegalArgumentException(value + " is not a finite number, a string, a boolean, a list or a map");
    }

    private static Map<String, Object> plainMap(Map<?, ?> values) {
        Map<String, Object> copy = new LinkedHashMap<>();
        values.forEach((key, value) -> copy.put(String.valueOf(key), plain(value)));
        return Collections.unmodifiableMap(copy);
    }

    /** Returns the tree, made of {@link Double}, {@link Integer}, {@link String}, {@link Boolean}, lists and maps. */
    public Map<String, Object> asMap() {
        return map;
    }

    /** Tells whether there is a value under the key. */
    public boolean has(String key) {
        return map.containsKey(key);
    }

    /** Returns a number. */
    public double number(String key) {
        return asNumber(get(key), key, -1);
    }

    /** Returns a whole number. */
    public int integer(String key) {
        double number = number(key);
        if (number != (int) number) {
            String range = number == Math.rint(number) ? " from " + Integer.MIN_VALUE + " to " + Integer.MAX_VALUE : "";
            throw wrong(number, key, -1, "a whole number" + range);
        }
        return (int) number;
    }

    /** Returns a string. */
    public String text(String key) {
        if (get(key) instanceof String text) {
            return text;
        }
        throw wrong(get(key), key, -1, "a string");
    }

    /** Returns a point or direction, given as two or three numbers. */
    public Vec3 vector(String key) {
        return asVector(get(key), key, -1);
    }

    /** Returns a list of numbers. */
    public double[] numbers(String key) {
        List<?> list = list(key);
        double[] numbers = new double[list.size()];
        Arrays.setAll(numbers, i -> asNumber(list.get(i), key, i));
        return numbers;
    }

    /** Returns a list of points, each given as two or three numbers. */
    public List<Vec3> points(String key) {
        List<Vec3> points = new ArrayList<>();
        for (Object element : list(key)) {
            points.add(asVector(element, key, points.size()));
        }
        return Collections.unmodifiableList(points);
    }

    private Object get(String key) {
        Object value = map.get(key);
        if (value == null) {
            throw new IllegalArgumentException("\"" + key + "\" is missing");
        }
        return value;
    }

    private List<?> list(String key) {
        if (get(key) instanceof List<?> list) {
            return list;
        }
        throw wrong(get(key), key, -1, "a list");
    }

    private static double asNumber(Object value, String key, int index) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw wrong(value, key, index, "a number");
    }

    private static Vec3 asVector(Object value, String key, int index) {
        if (value instanceof List<?> list
                && (list.size() == 2 || list.size() == 3)
                && list.get(0) instanceof Number x
                && list.get(1) instanceof Number y
                && (list.size() == 3 ? list.get(2) : (Object) 0) instanceof Number z) {
            return Vec3.of(x.doubleValue(), y.doubleValue(), z.doubleValue());
        }
        throw wrong(value, key, index, "a list of two or three numbers");
    }

    private static IllegalArgumentException wrong(Object value, String key, int index, String expected) {
        String shown = value instanceof String ? "\"" + value + "\"" : value.toString();
        return new IllegalArgumentException("\"" + key + "\"" + (index < 0 ? "" : "[" + index + "]") + " is "
                + (shown.length() > 60 ? shown.substring(0, 57) + "..." : shown) + ", but must be " + expected);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values that && map.equals(that.map);
    }

    @Override
    public int hashCode() {
        return map.hashCode();
    }

    @Override
    public String toString() {
        return map.toString();
    }
}
