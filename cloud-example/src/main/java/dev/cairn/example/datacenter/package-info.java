/** Data centres to plan for, on classes generated from {@code datacenter.ecore}. */
@NullMarked
package dev.cairn.example.datacenter;

import org.jspecify.annotations.NullMarked;
