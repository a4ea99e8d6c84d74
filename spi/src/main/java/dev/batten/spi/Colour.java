package dev.batten.spi;

import dev.batten.core.internal.Require;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A colour, with red, green and blue each from 0 to 255. */
public final class Colour {
    private final int rgb;

    private Colour(int rgb) {
        this.rgb = rgb;
    }

    /**
     * Returns the colour with these parts.
     *
     * @throws IllegalArgumentException if one is not from 0 to 255
     */
    public static Colour of(int red, int green, int blue) {
        return new Colour(Require.between("red", red, 0, 255) << 16
                | Require.between("green", green, 0, 255) << 8
                | Require.between("blue", blue, 0, 255));
    }

    /**
     * Returns the colour written as {@code #rrggbb}.
     *
     * @throws IllegalArgumentException if the text has another form
     */
    public static Colour fromHex(String text) {
        if (!text.matches("#\\p{XDigit}{6}")) {
            throw new IllegalArgumentException("the colour \"" + text + "\" must have the form #rrggbb");
        }
        return new Colour(HexFormat.fromHexDigits(text.substring(1)));
    }

    /** Returns the red part. */
    public int red() {
        return rgb >> 16;
    }

    /** Returns the green part. */
    public int green() {
        return (rgb >> 8) & 255;
    }

    /** Returns the blue part. */
    public int blue() {
        return rgb & 255;
    }

    /** Returns the colour as {@code #rrggbb}. */
    public String toHex() {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Colour that && rgb == that.rgb;
    }

    @Override
    public int hashCode() {
        return rgb;
    }

    @Override
    public String toString() {
        return toHex();
    }
}
