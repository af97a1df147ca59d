/** Two streams' temperatures laid against each other along the duty. Not API. */
@NullMarked
package io.pinchline.engine.internal.zone;

import org.jspecify.annotations.NullMarked;
