/** Writes a suffix tree as text, as JSON Lines, or as a picture. */
@NullMarked
package org.sufsel.cli.tree;

import org.jspecify.annotations.NullMarked;
