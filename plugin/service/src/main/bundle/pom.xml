<?xml version="1.0" encoding="UTF-8"?>
<!-- What BIMserver reads of the bundle. It follows no parent, and would download any dependency named here. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>${project.groupId}</groupId>
  <artifactId>${project.artifactId}</artifactId>
  <version>${project.version}</version>
  <name>SlabCheck</name>
  <description>Checks the concrete floor slabs of each new revision.</description>
  <organization>
    <name>SlabCheck</name>
  </organization>
</project>
