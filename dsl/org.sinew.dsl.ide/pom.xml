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
  <artifactId>org.sinew.dsl.ide</artifactId>
  <description>The language services that the command, the language server and the workbench share.</description>

  <properties>
    <!-- Later steps of the build wait for these tests. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sinew</groupId>
      <artifactId>org.sinew.dsl.generator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId>
      <artifactId>org.sinew.analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <!-- Named below instead: a project that depends on Sinew does not get the versions that the root pins. -->
      <exclusions>
        <exclusion><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The examples are the projects that `sinew new` offers. -->
      <resource>
        <directory>${sinew.root}/examples</directory>
        <targetPath>org/sinew/dsl/ide/project/examples</targetPath>
        <excludes>
          <exclude>**/results/**</exclude>
          <exclude>**/.*/**</exclude>
        </excludes>
      </resource>
    </resources>
    <plugins>
      <!-- Otherwise a file that has left the examples would stay in the jar. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>forget-projects</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.outputDirectory}/org/sinew/dsl/ide/project/examples</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- Only the language server needs LSP4J, and the workbench does not start it. -->
          <bnd><![CDATA[
            -exportcontents: org.sinew.*
            -noextraheaders: true
            -noimportjava: true
            Import-Package: org.eclipse.lsp4j.*;resolution:=optional, *
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
