/** Gets bytes to standard output, or to a file that appears only when complete. */
@NullMarked
package org.sufsel.cli.output;

import org.jspecify.annotations.NullMarked;
