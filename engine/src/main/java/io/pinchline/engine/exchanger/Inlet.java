package io.pinchline.engine.exchanger;

import io.pinchline.engine.fluid.StreamState;
import io.pinchline.engine.internal.api.Internal;

/** A stream that enters an exchanger, with the name that messages call it by.
 *
 * @hidden
 */
@Internal
public record Inlet(String name, StreamState state) {}
