<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>npm</id>
  <formats>
    <format>tgz</format>
  </formats>
  <baseDirectory>package</baseDirectory>
  <files>
    <file>
      <source>src/main/npm/package.json</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>target/wasm/intarsia.wasm</source>
    </file>
    <file>
      <source>target/THIRD-PARTY.txt</source>
    </file>
    <file>
      <source>../docs/web.md</source>
      <destName>README.md</destName>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/main/js</directory>
      <outputDirectory></outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory></outputDirectory>
      <includes>
        <include>LICENSE*</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
