/**
 * Prints rows as TSV, JSON Lines or a NumPy array. It may use {@code input}, {@code output} and
 * {@code process}.
 */
@NullMarked
package org.sufsel.cli.table;

import org.jspecify.annotations.NullMarked;
