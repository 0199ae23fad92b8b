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

  <artifactId>slabcheck-service</artifactId>
  <description>The BIMserver bundle.</description>

  <properties>
    <pluginbase.version>1.5.186</pluginbase.version>
    <carried>org.slabcheck.service.carried</carried>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.slabcheck</groupId>
      <artifactId>slabcheck-revision</artifactId>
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

  <build>
    <finalName>slabcheck-service</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/bundle</directory>
        <targetPath>${project.build.directory}/bundle</targetPath>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Otherwise a second build would shade the last bundle again, stale classes and all. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <excludes>
                  <exclude>org.jspecify:jspecify</exclude>
                  <exclude>com.google.code.findbugs:jsr305</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <!-- BIMserver takes the last pom in the jar for the bundle's own. -->
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/services/**</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>module-info.class</exclude>
                  </excludes>
                </filter>
              </filters>
              <!-- The server's classes load first. Our own are moved too, since a local server has them as well. -->
              <relocations>
                <relocation>
                  <pattern>org.slabcheck.core</pattern>
                  <shadedPattern>${carried}.core</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.slabcheck.api</pattern>
                  <shadedPattern>${carried}.api</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.slabcheck.ifc</pattern>
                  <shadedPattern>${carried}.ifc</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.slabcheck.check</pattern>
                  <shadedPattern>${carried}.check</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.slabcheck.revision</pattern>
                  <shadedPattern>${carried}.revision</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.fasterxml.jackson</pattern>
                  <shadedPattern>${carried}.jackson</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.yaml.snakeyaml</pattern>
                  <shadedPattern>${carried}.snakeyaml</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.locationtech.jts</pattern>
                  <shadedPattern>${carried}.jts</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.tinfour</pattern>
                  <shadedPattern>${carried}.tinfour</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.samskivert.mustache</pattern>
                  <shadedPattern>${carried}.mustache</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/maven/${project.groupId}/${project.artifactId}/pom.xml</resource>
                  <file>${project.build.directory}/bundle/pom.xml</file>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Proves that the source also compiles against the next plugin API. Its own folder keeps the bundle clean. -->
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
