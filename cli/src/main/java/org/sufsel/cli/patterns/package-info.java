/**
 * Reads the patterns of {@code find}, and prints their occurrences. It may use {@code input},
 * {@code table} and {@code process}.
 */
@NullMarked
package org.sufsel.cli.patterns;

import org.jspecify.annotations.NullMarked;
