<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.cinnabar</groupId>
    <artifactId>cinnabar-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>cinnabar-core</artifactId>
  <name>Cinnabar core</name>
  <description>The interfaces, result records and engines that the clusters share.</description>

  <properties>
    <mutation.classes>io.cinnabar.core.btree.*,io.cinnabar.core.hashtrie.*,io.cinnabar.core.jointree.*,io.cinnabar.core.tables.*</mutation.classes>
    <mutation.tests>io.cinnabar.core.*</mutation.tests>
    <osgi.shared>io.cinnabar.core.*</osgi.shared>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
      <version>3.22.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <!-- The fixtures of every module's tests are compiled here, so that this module can be tested alone. -->
    <testResources>
      <testResource>
        <directory>../testkit/src/fixtures/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>${maven.multiModuleProjectDirectory}/testkit/src/fixtures/java</sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>share-tests</id>
            <phase>package</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
