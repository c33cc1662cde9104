package org.thermograder.capacity;

/** Work was turned away before it began, because too much of its kind is in hand. The message is for who asked. */
public final class BusyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BusyException(String work) {
        super(
                "The server is busy " + work + ", and this was not counted. Try again in a few seconds.",
                null,
                false,
                false);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
