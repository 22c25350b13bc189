package com.acme;

import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;

/** Stands for a user's own class, so it lives outside Cairn's packages. */
public final class Tariffs {
  public static final int LIMIT = 900;

  private Tariffs() {}

  public static int toll(int load) {
    return load * 2;
  }

  public static String toll(String plate) {
    return plate + " pays";
  }

  public static Set<Integer> digits(int number) {
    Set<Integer> digits = new TreeSet<>();
    Integer.toString(number).chars().forEach(digit -> digits.add(digit - '0'));
    return digits;
  }

  public static String kind(EObject object) {
    return object.eClass().getName();
  }

  public static Object template() {
    return EcorePackage.Literals.EOBJECT;
  }
}
