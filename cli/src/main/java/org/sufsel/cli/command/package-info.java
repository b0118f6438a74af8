/** One class per command. Each joins the option groups of the other packages to the library. */
@NullMarked
package org.sufsel.cli.command;

import org.jspecify.annotations.NullMarked;
