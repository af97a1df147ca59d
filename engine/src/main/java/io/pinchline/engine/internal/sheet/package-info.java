/** What a datasheet tells of equipment, beyond its results. */
@NullMarked
package io.pinchline.engine.internal.sheet;

import org.jspecify.annotations.NullMarked;
