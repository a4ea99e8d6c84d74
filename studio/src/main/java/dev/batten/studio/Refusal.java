package dev.batten.studio;

/** A request is not answered. The message is a sentence for the user. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    final int status;

    Refusal(int status, String sentence) {
        super(sentence);
        this.status = status;
    }
}
