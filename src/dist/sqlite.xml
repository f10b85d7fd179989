<?xml version="1.0" encoding="UTF-8"?>
<!-- The sqlite-jdbc jar with one system's native library. As a zip, it keeps its own manifest. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>sqlite</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.xerial:sqlite-jdbc</include>
      </includes>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>%regex[org/sqlite/native/(?!${package.sqlite}/).*]</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
