<?xml version="1.0" encoding="UTF-8"?>
<!-- Tells Cairn, as it would tell Eclipse, which generated packages this jar holds. -->
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:cairn:cloud" class="dev.cairn.example.cloud.model.CloudPackage"/>
    <package uri="urn:cairn:datacenter" class="dev.cairn.example.datacenter.model.DatacenterPackage"/>
  </extension>
</plugin>
