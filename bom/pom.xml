<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it manages Cinnabar's versions and no others. -->
  <groupId>io.cinnabar</groupId>
  <artifactId>cinnabar-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <name>Cinnabar bill of materials</name>
  <description>The versions of Cinnabar's modules.</description>
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.cinnabar</groupId>
        <artifactId>cinnabar-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.cinnabar</groupId>
        <artifactId>cinnabar-sets</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.cinnabar</groupId>
        <artifactId>cinnabar-lists</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.cinnabar</groupId>
        <artifactId>cinnabar-queues</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.cinnabar</groupId>
        <artifactId>cinnabar-arrays</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.cinnabar</groupId>
        <artifactId>cinnabar-maps</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.cinnabar</groupId>
        <artifactId>cinnabar-forms</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.cinnabar</groupId>
        <artifactId>cinnabar-jackson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.cinnabar</groupId>
        <artifactId>cinnabar-jackson3</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.cinnabar</groupId>
        <artifactId>cinnabar-kryo</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.cinnabar</groupId>
        <artifactId>cinnabar-terms</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
  <build>
    <plugins>
      <!-- Lets "mvn spotless:apply" pass through this module. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
