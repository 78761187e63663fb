<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sinew</groupId>
    <artifactId>sinew</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.sinew.distribution</artifactId>
  <description>Lays out an installation of the command.</description>

  <!-- The notices list this module's class path, so it depends only on what is shipped. -->
  <dependencies>
    <dependency>
      <groupId>org.sinew</groupId>
      <artifactId>org.sinew.cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId>
      <artifactId>org.sinew.spark</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <!-- In place of the generation of code. -->
          <execution>
            <id>default</id>
            <phase>package</phase>
            <configuration>
              <skip>false</skip>
              <classpathScope>runtime</classpathScope>
              <arguments combine.self="override">
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.sinew.distribution.Installation</argument>
                <argument>${sinew.root}</argument>
                <argument>${project.build.directory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
