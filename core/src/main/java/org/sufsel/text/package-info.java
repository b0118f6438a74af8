/** Symbols and documents: the one definition of suffix order. It may use {@code memory}. */
package org.sufsel.text;
