/** Shared with the program, and no part of the API. */
@NullMarked
package io.pinchline.flowsheet.internal;

import org.jspecify.annotations.NullMarked;
