module org.example.planner {
  requires dev.cairn.dse;
  requires dev.cairn.explore;
  requires dev.cairn.matcher;
  requires org.eclipse.emf.common;
  requires org.eclipse.emf.ecore;
}
