/** Plate exchangers. */
@NullMarked
package io.pinchline.engine.plate;

import org.jspecify.annotations.NullMarked;
