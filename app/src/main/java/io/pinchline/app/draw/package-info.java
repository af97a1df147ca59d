/** Pictures as SVG. Each is laid out here, and carries its own colours so that it can stand alone as a file. */
@NullMarked
package io.pinchline.app.draw;

import org.jspecify.annotations.NullMarked;
