/** A page in each format: text, HTML, XLSX and CSV. */
@NullMarked
package io.pinchline.app.export;

import org.jspecify.annotations.NullMarked;
