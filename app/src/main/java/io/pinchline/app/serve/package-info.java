/** The workbench's server. It hands every case to a worker process, and so neither reads nor solves one itself. */
@NullMarked
package io.pinchline.app.serve;

import org.jspecify.annotations.NullMarked;
