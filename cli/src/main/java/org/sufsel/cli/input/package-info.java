/** The input options, and the open text that a command works on. It may use {@code process}. */
@NullMarked
package org.sufsel.cli.input;

import org.jspecify.annotations.NullMarked;
