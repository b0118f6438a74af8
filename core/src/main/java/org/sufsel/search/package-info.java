/** Patterns, as the strings that both engines count suffixes against. */
package org.sufsel.search;
