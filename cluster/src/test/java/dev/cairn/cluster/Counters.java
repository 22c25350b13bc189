package dev.cairn.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Problems about one object with one number. */
public final class Counters {
  private Counters() {}

  /** Writes the problem, with counter.ecore and counter.xmi, and returns its file. */
  public static Path write(Path folder, String problem) throws IOException {
    Files.writeString(
        folder.resolve("counter.ecore"),
        """
        <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="counter" nsURI="urn:counter" nsPrefix="c">
          <eClassifiers xsi:type="ecore:EClass" name="Counter">
            <eStructuralFeatures xsi:type="ecore:EAttribute" name="value"
                eType="ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EInt"/>
            <eStructuralFeatures xsi:type="ecore:EReference" name="next" eType="#//Counter"/>
          </eClassifiers>
        </ecore:EPackage>
        """);
    Files.writeString(folder.resolve("counter.xmi"), "<c:Counter xmlns:c=\"urn:counter\"/>");
    return Files.writeString(folder.resolve("counter.cairn"), problem);
  }
}
