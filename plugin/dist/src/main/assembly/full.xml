<?xml version="1.0" encoding="UTF-8"?>
<!-- Every command, with BIMserver and the plugin. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>full</id>
  <formats>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>src/main/assembly/common.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../remote/target</directory>
      <outputDirectory>lib/server</outputDirectory>
      <includes>
        <include>slabcheck-remote.jar</include>
        <include>lib/**</include>
        <include>bundles/*.jar</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
