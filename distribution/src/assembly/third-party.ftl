Cairn is under the licence in the file LICENSE. It comes with the libraries below, in lib/, each
under its own licence. A library's own licence files and notices are inside its jar. For those that
have none there, licenses/ has the library's notice, or the text of the Apache or Eclipse licence
that it is under. Its source code is at the address given, and in the jar with the classifier
"sources" under the same Maven coordinates.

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
