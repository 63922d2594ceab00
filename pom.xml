<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.cinnabar</groupId>
  <artifactId>cinnabar-parent</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <name>Cinnabar</name>
  <description>Persistent containers for Java: one interface, several representations.</description>

  <modules>
    <module>core</module>
    <module>sets</module>
    <module>lists</module>
    <module>queues</module>
    <module>arrays</module>
    <module>maps</module>
    <module>terms</module>
    <module>integrations/forms</module>
    <module>integrations/jackson</module>
    <module>integrations/jackson3</module>
    <module>integrations/kryo</module>
    <module>bom</module>
    <module>testkit</module>
    <module>integrations/consumers</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-21T00:00:00Z</project.build.outputTimestamp>

    <!-- The last Error Prone that runs on JDK 17. -->
    <errorprone.version>2.42.0</errorprone.version>
    <guava.version>33.8.0-jre</guava.version>
    <jackson.version>2.23.0</jackson.version>
    <jackson3.version>3.3.0</jackson3.version>
    <jgrapht.version>1.5.3</jgrapht.version>
    <jmh.version>1.37</jmh.version>
    <kryo.version>5.7.1</kryo.version>
    <roaring.version>1.6.30</roaring.version>
    <test.jvm>-Xmx2g -XX:+UseParallelGC -Djdk.attach.allowAttachSelf -Djol.magicFieldOffset=true -Djol.skipHotspotSAAttach=true</test.jvm>
    <!-- A module whose module-info exports packages to other clusters names them here too, for OSGi. -->
    <osgi.shared>none.*</osgi.shared>
    <!-- A module with engines names them here, with the quick tests that must kill their mutants. -->
    <mutation.classes>none</mutation.classes>
    <mutation.tests>${mutation.classes}</mutation.tests>
    <!-- ReferenceEquality is off because comparing by identity is how persistent structures find what they share. -->
    <errorprone.flags>-Xplugin:ErrorProne -Xep:ReferenceEquality:OFF -XepExcludedPaths:.*/generated-sources/.*</errorprone.flags>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.assertj</groupId>
        <artifactId>assertj-core</artifactId>
        <version>3.27.7</version>
      </dependency>
      <dependency>
        <groupId>org.openjdk.jol</groupId>
        <artifactId>jol-core</artifactId>
        <version>0.17</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- Annotations for the compiler, and the tools of the tests. Users inherit none of them. -->
  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.errorprone</groupId>
      <artifactId>error_prone_annotations</artifactId>
      <version>${errorprone.version}</version>
      <scope>provided</scope>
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
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <!-- For the tests, which reach into the engines of other modules. The consumers try the module path. -->
            <useModulePath>false</useModulePath>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.6</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <argLine>${test.jvm}</argLine>
            <systemPropertyVariables>
              <stored.samples>${maven.multiModuleProjectDirectory}/testkit/src/test/resources/stored</stored.samples>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
          <executions>
            <!-- A module binds this to "package" to lend its invariant checkers to the modules that build on it.
                 They resolve the jar even when tests are skipped, so it is never skipped itself. -->
            <execution>
              <id>share-tests</id>
              <phase>none</phase>
              <goals>
                <goal>test-jar</goal>
              </goals>
              <configuration>
                <skip>false</skip>
                <excludes>**/*Test.class,**/*Test$*.class</excludes>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>build-helper-maven-plugin</artifactId>
          <version>3.6.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
          <configuration>
            <java>
              <includes>
                <include>src/*/java/**/*.java</include>
              </includes>
              <palantirJavaFormat>
                <version>2.103.0</version>
                <formatJavadoc>true</formatJavadoc>
              </palantirJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.4.0</version>
        <executions>
          <execution>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <!-- A comment's sentences describe its parameters and result, so their tags may be missing. -->
          <doclint>all,-missing</doclint>
          <failOnWarnings>true</failOnWarnings>
          <quiet>true</quiet>
          <notimestamp>true</notimestamp>
          <detectOfflineLinks>false</detectOfflineLinks>
          <!-- Links between modules hold where each jar is unpacked in ARTIFACT/VERSION, as a repository lays them out. -->
          <offlineLinks>
            <offlineLink>
              <url>../../cinnabar-core/${project.version}</url>
              <location>${maven.multiModuleProjectDirectory}/.mvn/javadoc/core</location>
            </offlineLink>
            <offlineLink>
              <url>../../cinnabar-sets/${project.version}</url>
              <location>${maven.multiModuleProjectDirectory}/.mvn/javadoc/sets</location>
            </offlineLink>
            <offlineLink>
              <url>../../cinnabar-lists/${project.version}</url>
              <location>${maven.multiModuleProjectDirectory}/.mvn/javadoc/lists</location>
            </offlineLink>
            <offlineLink>
              <url>../../cinnabar-queues/${project.version}</url>
              <location>${maven.multiModuleProjectDirectory}/.mvn/javadoc/queues</location>
            </offlineLink>
            <offlineLink>
              <url>../../cinnabar-arrays/${project.version}</url>
              <location>${maven.multiModuleProjectDirectory}/.mvn/javadoc/arrays</location>
            </offlineLink>
            <offlineLink>
              <url>../../cinnabar-maps/${project.version}</url>
              <location>${maven.multiModuleProjectDirectory}/.mvn/javadoc/maps</location>
            </offlineLink>
          </offlineLinks>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Every Java module is published, and is an OSGi bundle of the same name. -->
    <profile>
      <id>bundle</id>
      <activation>
        <file>
          <exists>src/main/java/module-info.java</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>biz.aQute.bnd</groupId>
            <artifactId>bnd-maven-plugin</artifactId>
            <version>7.1.0</version>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>bnd-process</goal>
                </goals>
                <configuration>
                  <manifestPath>${project.build.directory}/bundle/MANIFEST.MF</manifestPath>
                  <!-- The clusters share engines, so they need each other's very release. The other lower bounds are
                       those that the consumer project "oldest" tries. -->
                  <bnd>
                    own: $[replacestring;${project.artifactId};cinnabar-;io.cinnabar.]
                    Bundle-SymbolicName: $[own]
                    -exportcontents: \
                      $[own];-noimport:=true, \
                      ${osgi.shared};-noimport:=true;x-internal:=true
                    Import-Package: \
                      !org.jspecify.*, \
                      !com.google.errorprone.*, \
                      io.cinnabar.*;version="[${project.version},${project.version}]", \
                      org.apache.commons.lang3.*;version="[3.13,4)", \
                      com.fasterxml.jackson.*;version="[2.15,3)", \
                      tools.jackson.*;version="[3,4)", \
                      com.esotericsoftware.*;version="[4,6)", \
                      javax.xml.*;resolution:=optional, \
                      *
                    -noimportjava: true
                    -noextraheaders: true
                    -removeheaders: Private-Package
                    -fixupmessages: "Unused Import-Package", "Unused -exportcontents", "Unused Export-Package"
                  </bnd>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <id>default-jar</id>
                <configuration>
                  <archive>
                    <manifestFile>${project.build.directory}/bundle/MANIFEST.MF</manifestFile>
                  </archive>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- For .ci/compare-api, which builds the two jars. -->
    <profile>
      <id>compare-api</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion>
                <file>
                  <path>${compared.jars}/earlier.jar</path>
                </file>
              </oldVersion>
              <newVersion>
                <file>
                  <path>${compared.jars}/present.jar</path>
                </file>
              </newVersion>
              <oldClassPathDependencies>
                <dependency>
                  <groupId>io.cinnabar</groupId>
                  <artifactId>earlier</artifactId>
                  <version>0</version>
                  <scope>system</scope>
                  <systemPath>${compared.jars}/earlier.jar</systemPath>
                </dependency>
              </oldClassPathDependencies>
              <newClassPathDependencies>
                <dependency>
                  <groupId>io.cinnabar</groupId>
                  <artifactId>present</artifactId>
                  <version>0</version>
                  <scope>system</scope>
                  <systemPath>${compared.jars}/present.jar</systemPath>
                </dependency>
              </newClassPathDependencies>
              <parameter>
                <includes>
                  <include>io.cinnabar.core</include>
                  <include>io.cinnabar.sets</include>
                  <include>io.cinnabar.lists</include>
                  <include>io.cinnabar.queues</include>
                  <include>io.cinnabar.arrays</include>
                  <include>io.cinnabar.maps</include>
                  <include>io.cinnabar.terms</include>
                  <include>io.cinnabar.jackson</include>
                  <include>io.cinnabar.jackson3</include>
                  <include>io.cinnabar.kryo</include>
                </includes>
                <includeExclusively>true</includeExclusively>
                <onlyModified>true</onlyModified>
                <!-- Other libraries' classes are no part of the comparison. -->
                <ignoreMissingClassesByRegularExpressions>
                  <regex>(?!io\.cinnabar\.).*</regex>
                </ignoreMissingClassesByRegularExpressions>
                <skipPomModules>false</skipPomModules>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
              </parameter>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Error Prone and the formatter need the compiler's internals, which .mvn/jvm.config opens. -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <showWarnings>true</showWarnings>
              <compilerArgs>
                <arg>-Werror</arg>
                <!-- "processing" only reports annotations that JMH's processor does not claim. "exports" wants
                     users to inherit the annotation libraries; PublicApiTest checks for leaked types instead. -->
                <arg>-Xlint:all,-processing,-exports</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>${errorprone.version}</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.flags} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=io.cinnabar</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.flags} -XepCompilingTestOnlyCode -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Mutation testing of the engines: mvn -Pmutation -pl core test-compile. Reports are in */target/pit-reports. -->
    <profile>
      <id>mutation</id>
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
              <targetClasses>${mutation.classes}</targetClasses>
              <targetTests>${mutation.tests}</targetTests>
              <failWhenNoMutations>false</failWhenNoMutations>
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
