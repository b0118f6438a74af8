/**
 * The options of {@code build} and {@code verify}, which describe whole arrays as files. It may use
 * {@code input} and {@code process}.
 */
@NullMarked
package org.sufsel.cli.arrays;

import org.jspecify.annotations.NullMarked;
