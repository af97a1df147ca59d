/** Reads ChemSep's pure-component files. */
@NullMarked
package io.pinchline.app.chemsep;

import org.jspecify.annotations.NullMarked;
