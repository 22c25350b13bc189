package dev.cairn.cli.report.drawing;

import org.eclipse.emf.ecore.EReference;

/** An edge between two numbered objects, along the stored end of a reference. */
record Link(int from, EReference reference, int to) {}
