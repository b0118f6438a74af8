/**
 * Readers of token arrays: bare, NumPy, llm.c and Megatron. They implement the interface in {@code
 * read}, and use {@code store} and {@code io}.
 */
package org.sufsel.formats.tokens;
