/** Correlations for boiling, condensing and two-phase flow, as pure functions in SI. Not API. */
@NullMarked
package io.pinchline.engine.internal.twophase;

import org.jspecify.annotations.NullMarked;
