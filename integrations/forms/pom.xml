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

  <artifactId>cinnabar-forms</artifactId>
  <name>Cinnabar forms</name>
  <description>What Cinnabar's integrations share. It has nothing for users.</description>
  <!-- Both Jackson modules compile src/contract with their tests. They and the Kryo module compile src/travellers. -->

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
  </dependencies>
</project>
