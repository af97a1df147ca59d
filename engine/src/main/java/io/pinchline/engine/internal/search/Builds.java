package io.pinchline.engine.internal.search;

import static java.util.Objects.requireNonNull;

import io.pinchline.engine.notice.InvalidInputException;
import io.pinchline.engine.notice.Notice;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Builds equipment for a search, and remembers why, if some cannot be. Threads share it. */
public final class Builds {
    private final AtomicReference<List<Notice>> refusal = new AtomicReference<>(List.of());

    /** Empty if the equipment cannot be built. */
    public <E> Optional<E> attempt(Supplier<E> build) {
        try {
            return Optional.of(build.get());
        } catch (InvalidInputException e) {
            // Of several faults, the same one is kept whichever thread comes first.
            refusal.accumulateAndGet(
                    e.faults(),
                    (kept, found) -> kept.isEmpty() || found.toString().compareTo(kept.toString()) < 0 ? found : kept);
            return Optional.empty();
        }
    }

    /** Why nothing could be built. */
    public InvalidInputException nothingFits(String otherwise) {
        List<Notice> faults = requireNonNull(refusal.get());
        return new InvalidInputException(
                faults.isEmpty() ? List.of(Notice.of("geometry", List.of(), "{}", otherwise)) : faults);
    }
}
