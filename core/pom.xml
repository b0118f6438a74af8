<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sufsel</groupId>
    <artifactId>sufsel-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sufsel-core</artifactId>
  <description>The library: suffix selection by scanning and by comparisons.</description>

  <properties>
    <sufsel.noApi>false</sufsel.noApi>
    <sufsel.api>org.sufsel</sufsel.api>
  </properties>
</project>
