/**
 * Opens a corpus: {@link org.sufsel.formats.read.Loader} lists the sources, detects each format and
 * runs its decoder. It defines what a format implements, and uses {@code store}, {@code words},
 * {@code compression} and {@code io}.
 */
package org.sufsel.formats.read;
