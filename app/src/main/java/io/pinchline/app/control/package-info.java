/** Meets a case's controls, by solving its flowsheet at trial values of their inputs. */
@NullMarked
package io.pinchline.app.control;

import org.jspecify.annotations.NullMarked;
