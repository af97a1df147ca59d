/** What the commands do with a case, apart from how they are called: targets, and sweeps over any of them. */
@NullMarked
package io.pinchline.app.job;

import org.jspecify.annotations.NullMarked;
