/** Reads which rows are wanted, from options and from files. */
@NullMarked
package org.sufsel.cli.ranks;

import org.jspecify.annotations.NullMarked;
