/** What is asked of a search for equipment, and what it answers. */
@NullMarked
package io.pinchline.engine.internal.design;

import org.jspecify.annotations.NullMarked;
