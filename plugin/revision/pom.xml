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

  <artifactId>slabcheck-revision</artifactId>
  <description>Reads and checks a revision on a BIMserver, for the service and the client.</description>

  <properties>
    <pluginbase.version>1.5.186</pluginbase.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.slabcheck</groupId>
      <artifactId>slabcheck-check</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.opensourcebim</groupId>
      <artifactId>pluginbase</artifactId>
      <version>${pluginbase.version}</version>
      <scope>provided</scope>
      <exclusions>
        <!-- Maven would pick the server's older parts of Jackson for the bundle. -->
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Proves that the source also compiles against the next plugin API. -->
    <profile>
      <id>pluginbase-1.6</id>
      <properties>
        <pluginbase.version>1.6.0</pluginbase.version>
      </properties>
      <build>
        <directory>${project.basedir}/target/pluginbase-1.6</directory>
      </build>
    </profile>
  </profiles>
</project>
