/** Numbers and text as a reader sees them: display units, digits and line widths. */
@NullMarked
package io.pinchline.app.display;

import org.jspecify.annotations.NullMarked;
