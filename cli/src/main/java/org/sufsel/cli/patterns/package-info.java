/** The patterns that {@code find} looks for, and the printing of their occurrences. */
@NullMarked
package org.sufsel.cli.patterns;

import org.jspecify.annotations.NullMarked;
