/** Coils and bundles in tanks. */
@NullMarked
package io.pinchline.engine.tank;

import org.jspecify.annotations.NullMarked;
