/**
 * The command line's front: picks a command, runs it, and turns a failure into a message and an
 * exit status. It may use {@code command}, {@code output} and {@code process}.
 */
@NullMarked
package org.sufsel.cli;

import org.jspecify.annotations.NullMarked;
