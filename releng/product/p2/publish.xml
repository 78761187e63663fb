<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.sinew</groupId>
  <artifactId>org.sinew.p2.units</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>Describes the bundles and features in the build folder's source as p2's units, for pom.xml to read.</description>

  <build>
    <!-- Not in target, which Tycho empties when it starts on pom.xml. -->
    <directory>../../target/p2</directory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho.extras</groupId>
        <artifactId>tycho-p2-extras-plugin</artifactId>
        <version>4.0.13</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>publish-features-and-bundles</goal>
            </goals>
            <configuration>
              <metadataRepositoryLocation>${project.build.directory}/units</metadataRepositoryLocation>
              <artifactRepositoryLocation>${project.build.directory}/units</artifactRepositoryLocation>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
