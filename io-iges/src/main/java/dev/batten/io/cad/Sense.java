package dev.batten.io.cad;

/** The way that the parameter runs along a stretch. */
public enum Sense {
    RISING,
    FALLING
}
