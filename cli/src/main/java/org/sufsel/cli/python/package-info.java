/**
 * What the Python package calls through JPype. It is not API. Options arrive as a command's
 * arguments and go through the command's own parser, and bulk data moves by address.
 */
@NullMarked
package org.sufsel.cli.python;

import org.jspecify.annotations.NullMarked;
