/** Heat through a wall between two channels, zone by zone, for any geometry. */
@NullMarked
package io.pinchline.engine.internal.wall;

import org.jspecify.annotations.NullMarked;
