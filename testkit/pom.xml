<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.cinnabar</groupId>
    <artifactId>cinnabar-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cinnabar-testkit</artifactId>
  <name>Cinnabar testkit</name>
  <description>
    The library's contracts, models and invariant checkers, and their runs on every representation. A contract needs
    its cluster's interface, so this module comes after the clusters and holds their tests. Not published.
  </description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.cinnabar</groupId>
      <artifactId>cinnabar-sets</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.cinnabar</groupId>
      <artifactId>cinnabar-lists</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.cinnabar</groupId>
      <artifactId>cinnabar-queues</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.cinnabar</groupId>
      <artifactId>cinnabar-arrays</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.cinnabar</groupId>
      <artifactId>cinnabar-maps</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.cinnabar</groupId>
      <artifactId>cinnabar-jackson</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <version>${guava.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jol</groupId>
      <artifactId>jol-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.lincheck</groupId>
      <artifactId>lincheck</artifactId>
      <version>3.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>${jgrapht.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jsr310</artifactId>
      <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Xmx2g -XX:+UseParallelGC -Djdk.attach.allowAttachSelf -Djol.magicFieldOffset=true -Djol.skipHotspotSAAttach=true</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Mutation testing of the engines. From the root:
           mvn -Pmutation -pl testkit -am test-compile -Dmutation.classes='io.cinnabar.core.btree.*'
         The report is testkit/target/pit-reports/index.html. -->
    <profile>
      <id>mutation</id>
      <properties>
        <!-- Comma-separated globs: the classes to mutate, and the tests to run against them. Every survivor
             runs all the tests that reach it, so the default is the engines' own quick tests. -->
        <mutation.classes>io.cinnabar.core.btree.*,io.cinnabar.core.hashtrie.*,io.cinnabar.core.jointree.*,io.cinnabar.core.tables.*,io.cinnabar.lists.rrb.*,io.cinnabar.maps.spatial.*,io.cinnabar.sets.adaptive.*,io.cinnabar.sets.ints.*</mutation.classes>
        <mutation.tests>io.cinnabar.*Engine*Test</mutation.tests>
      </properties>
      <dependencies>
        <!-- crossModule mutates direct dependencies only. -->
        <dependency>
          <groupId>io.cinnabar</groupId>
          <artifactId>cinnabar-core</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <crossModule>true</crossModule>
              <targetClasses>${mutation.classes}</targetClasses>
              <targetTests>${mutation.tests}</targetTests>
              <excludedTestClasses>
                <param>*GuavaTest</param>
                <param>*ConcurrencyTest</param>
                <param>*FaultsTest</param>
                <param>*.DigraphTest</param>
                <param>*.DocExamplesTest</param>
                <param>*.PublicApiTest</param>
                <param>io.cinnabar.arrays.*</param>
                <param>io.cinnabar.examples.*</param>
                <param>io.cinnabar.queues.*</param>
              </excludedTestClasses>
              <threads>1</threads>
              <timeoutConstant>500</timeoutConstant>
              <outputFormats>HTML,XML</outputFormats>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <jvmArgs>
                <arg>-Xmx512m</arg>
                <arg>-XX:+UseSerialGC</arg>
                <!-- Each mutant that loops forever costs a new JVM, so start-up matters more than peak speed. -->
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-Djdk.attach.allowAttachSelf</arg>
                <arg>-Djol.magicFieldOffset=true</arg>
                <arg>-Djol.skipHotspotSAAttach=true</arg>
                <arg>-Djqwik.shrinking.default=OFF</arg>
                <arg>-Djqwik.database=</arg>
              </jvmArgs>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
