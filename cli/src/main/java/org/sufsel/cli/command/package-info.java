/**
 * One class per command, which joins option groups to library calls. It may use every package
 * beside it except {@code launch}.
 */
@NullMarked
package org.sufsel.cli.command;

import org.jspecify.annotations.NullMarked;
