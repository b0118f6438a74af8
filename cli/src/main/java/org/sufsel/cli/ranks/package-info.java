/** Reads the wanted ranks or positions, from options and from files. It may use {@code process}. */
@NullMarked
package org.sufsel.cli.ranks;

import org.jspecify.annotations.NullMarked;
