package dev.cairn.dse.internal.state;

/** A connected group of vertices, with the orbits of its members. */
final class Component {
  final long low;
  final long high;

  /** A hash of its vertices' ids and signatures. */
  final long fingerprint;

  long visit;

  private final Vertex[] members;
  private final long[] orbits;
  private final boolean[] rigid;

  /** Records the orbits that the members have now. */
  Component(Digest code, long fingerprint, Vertex[] members) {
    this.low = code.low;
    this.high = code.high;
    this.fingerprint = fingerprint;
    this.members = members;
    orbits = new long[members.length];
    rigid = new boolean[members.length];
    for (int v = 0; v < members.length; v++) {
      orbits[v] = members[v].orbit;
      rigid[v] = members[v].isRigid;
    }
  }

  /** Makes this the component of its members, which must be as they were when it was recorded. */
  void claimMembers() {
    for (int v = 0; v < members.length; v++) {
      members[v].component = this;
      members[v].orbit = orbits[v];
      members[v].isRigid = rigid[v];
    }
  }
}
