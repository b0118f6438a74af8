/**
 * Writes a suffix tree as text, JSON Lines or a picture. It may use {@code input}, {@code output},
 * {@code table} and {@code process}.
 */
@NullMarked
package org.sufsel.cli.tree;

import org.jspecify.annotations.NullMarked;
