package io.pinchline.app.serve;

/** A request that gets no result, with its HTTP status, cause and remedy. */
final class Refusal extends RuntimeException {
    final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }
}
