/** The mark of what is no part of the API. */
@NullMarked
package io.pinchline.engine.internal.api;

import org.jspecify.annotations.NullMarked;
