<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.cinnabar</groupId>
    <artifactId>cinnabar-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>cinnabar-jackson</artifactId>
  <name>Cinnabar for Jackson</name>
  <description>JSON for Cinnabar's containers, through Jackson.</description>

  <dependencies>
    <dependency>
      <groupId>io.cinnabar</groupId>
      <artifactId>cinnabar-maps</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.cinnabar</groupId>
      <artifactId>cinnabar-queues</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
    </dependency>
  </dependencies>
</project>
