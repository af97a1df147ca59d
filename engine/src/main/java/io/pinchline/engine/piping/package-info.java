/** Pressure drop and heat loss of pipes. */
@NullMarked
package io.pinchline.engine.piping;

import org.jspecify.annotations.NullMarked;
