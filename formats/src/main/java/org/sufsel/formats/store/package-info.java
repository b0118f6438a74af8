/**
 * A decoded corpus, off the heap and in the packed file. It uses {@code io}, and knows no other
 * format.
 */
package org.sufsel.formats.store;
