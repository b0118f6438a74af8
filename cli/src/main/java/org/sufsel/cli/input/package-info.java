/** Opens the text that a command works on. */
@NullMarked
package org.sufsel.cli.input;

import org.jspecify.annotations.NullMarked;
