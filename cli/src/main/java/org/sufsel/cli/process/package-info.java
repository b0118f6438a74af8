/** What a run has around it: the standard streams, memory, threads and temporary files. */
@NullMarked
package org.sufsel.cli.process;

import org.jspecify.annotations.NullMarked;
