/** The command line's entry: picks a command, runs it, and turns a failure into a message. */
@NullMarked
package org.sufsel.cli;

import org.jspecify.annotations.NullMarked;
