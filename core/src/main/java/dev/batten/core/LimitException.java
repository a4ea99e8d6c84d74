package dev.batten.core;

/** Work was refused because it would pass one of the {@link Limits}. */
public final class LimitException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The limit that was passed. */
    private final Limit limit;

    LimitException(Limit limit, long amount, long most) {
        super("the limit on " + limit.words + " is " + most + ", and this needs at least " + amount);
        this.limit = limit;
    }

    /** Returns the limit that was passed. */
    public Limit limit() {
        return limit;
    }
}
