/**
 * The options, searches, tables and page of {@code dedup} and {@code overlap}. It uses {@code
 * input}, {@code table}, {@code output} and {@code process}, and the number formats of {@code
 * profile}.
 */
@NullMarked
package org.sufsel.cli.duplicates;

import org.jspecify.annotations.NullMarked;
