/** Air coolers. */
@NullMarked
package io.pinchline.engine.air;

import org.jspecify.annotations.NullMarked;
