/** Prints rows as TSV, JSON Lines or a NumPy array. */
@NullMarked
package org.sufsel.cli.table;

import org.jspecify.annotations.NullMarked;
