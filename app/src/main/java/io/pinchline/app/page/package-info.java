/** A report as blocks of text, tables and pictures, before it is given a format. */
@NullMarked
package io.pinchline.app.page;

import org.jspecify.annotations.NullMarked;
