/** The local search back end: it walks the facts when asked, along plans chosen by cost. */
@NullMarked
package dev.cairn.matcher.internal.search;

import org.jspecify.annotations.NullMarked;
