Cairn is under the licence in the file LICENSE. It comes with the libraries below, in lib/, each
under its own licence. The licence files and notices that a library has are inside its jar. Its
source code is at the address given, and in the jar with the classifier "sources" under the same
Maven coordinates.

Jars that their makers signed are here without the signature, because Java keeps no signed class in
a class archive. Their classes are unchanged.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
<#if library.url??>
  ${library.url}
</#if>
<#list library.licenses as licence>
  ${licence.name}<#if licence.url??>, ${licence.url}</#if>
</#list>
</#list>
