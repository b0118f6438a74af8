/**
 * What surrounds a run: the standard streams, progress, memory, threads and errors. It may use the
 * libraries, and no other package of the command line.
 */
@NullMarked
package org.sufsel.cli.process;

import org.jspecify.annotations.NullMarked;
