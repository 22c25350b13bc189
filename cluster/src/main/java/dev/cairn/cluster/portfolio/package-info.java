/** Independent, seeded tasks whose results are merged: randomised searches and simulation runs. */
@NullMarked
package dev.cairn.cluster.portfolio;

import org.jspecify.annotations.NullMarked;
