/**
 * Writes to standard output, or to a file that appears only when complete. It may use {@code
 * process}.
 */
@NullMarked
package org.sufsel.cli.output;

import org.jspecify.annotations.NullMarked;
