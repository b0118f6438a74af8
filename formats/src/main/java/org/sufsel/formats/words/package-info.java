/**
 * Cuts UTF-8 into characters, words, lines or numbers, and ranks them in a dictionary. It uses
 * {@code store} and {@code io}.
 */
package org.sufsel.formats.words;
