/** The options that describe whole arrays as files. */
@NullMarked
package org.sufsel.cli.arrays;

import org.jspecify.annotations.NullMarked;
