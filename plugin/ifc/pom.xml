<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.slabcheck</groupId>
    <artifactId>slabcheck-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>slabcheck-ifc</artifactId>
  <description>STEP in and out, shapes, and the extraction of floors.</description>

  <dependencies>
    <dependency>
      <groupId>org.slabcheck</groupId>
      <artifactId>slabcheck-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slabcheck</groupId>
      <artifactId>slabcheck-test-models</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- The EXPRESS schemas, from which a test derives the schema tables again. -->
    <dependency>
      <groupId>org.opensourcebim</groupId>
      <artifactId>buildingsmartlibrary</artifactId>
      <version>1.0.16</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
