<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.sufsel</groupId>
  <artifactId>sufsel-parent</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <name>sufsel</name>
  <description>Any rows of a text's suffix array, BWT or suffix tree, without building the rest.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <modules>
    <module>core</module>
    <module>formats</module>
    <module>parquet</module>
    <module>bench</module>
    <module>cli</module>
    <module>spark</module>
  </modules>

  <properties>
    <!-- The tests' cases, and the engine's random choices in them. -->
    <sufsel.seed>0</sufsel.seed>
    <!-- Unit tests use the launcher's collector. A module with no hot loops also spares them the optimiser. -->
    <sufsel.testOptions>-XX:+UseSerialGC</sufsel.testOptions>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>25</maven.compiler.release>
    <exec.version>3.6.2</exec.version>
    <picocli.version>4.7.7</picocli.version>
    <!-- A module that is a library turns this off, and names its exported package in sufsel.api. -->
    <sufsel.noApi>true</sufsel.noApi>
    <!-- The packages that Javadoc leaves out. -->
    <sufsel.internal>${sufsel.api}.*</sufsel.internal>
    <!-- A module whose API is checked, but that has no Javadoc jar, turns off only this. -->
    <sufsel.noApiCheck>${sufsel.noApi}</sufsel.noApiCheck>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>6.1.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Lets a Maven that runs on an older JDK compile and test with an installed JDK 25. -->
      <plugin>
        <artifactId>maven-toolchains-plugin</artifactId>
        <version>3.3.0</version>
        <executions>
          <execution>
            <goals>
              <goal>select-jdk-toolchain</goal>
            </goals>
            <configuration>
              <version>[25,)</version>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <forkCount>2</forkCount>
          <useModulePath>false</useModulePath>
          <argLine>${sufsel.testOptions} --add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED</argLine>
          <systemPropertyVariables>
            <sufsel.seed>${sufsel.seed}</sufsel.seed>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.1.4</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- An older JDK's jar tool cannot read the module descriptors, so the toolchain's adds them.
         This comes first, since the Javadoc needs the finished jar. -->
    <profile>
      <id>older-jdk</id>
      <activation>
        <jdk>(,25)</jdk>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <excludes>
                <exclude>module-info.class</exclude>
              </excludes>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>${exec.version}</version>
            <executions>
              <execution>
                <id>module-descriptor</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <skip>${sufsel.noApi}</skip>
                  <executable>jar</executable>
                  <arguments>
                    <argument>--update</argument>
                    <argument>--file=${project.build.directory}/${project.build.finalName}.jar</argument>
                    <argument>-C</argument>
                    <argument>${project.build.outputDirectory}</argument>
                    <argument>module-info.class</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The libraries' sources and Javadoc. The launcher's build leaves them out, by -Dsufsel.quick. -->
    <profile>
      <id>library</id>
      <activation>
        <property>
          <name>!sufsel.quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
                <configuration>
                  <skipSource>${sufsel.noApi}</skipSource>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <skip>${sufsel.noApi}</skip>
                  <!-- Parameters and results are described in sentences, not in a tag each. -->
                  <doclint>all,-missing</doclint>
                  <excludePackageNames>${sufsel.internal}</excludePackageNames>
                  <!-- Keeps the module descriptors out of sight: a Maven on an older JDK cannot read them. -->
                  <legacyMode>true</legacyMode>
                  <additionalOptions>-sourcepath none</additionalOptions>
                  <additionalDependencies>
                    <additionalDependency>
                      <groupId>${project.groupId}</groupId>
                      <artifactId>${project.artifactId}</artifactId>
                      <version>${project.version}</version>
                    </additionalDependency>
                  </additionalDependencies>
                  <quiet>true</quiet>
                  <notimestamp>true</notimestamp>
                  <detectOfflineLinks>false</detectOfflineLinks>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Compares the exported packages with those of an earlier build. .ci/check-api turns it on. -->
    <profile>
      <id>api</id>
      <activation>
        <property>
          <name>sufsel.baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
                <configuration>
                  <skip>${sufsel.noApiCheck}</skip>
                  <oldVersion>
                    <file>
                      <path>${sufsel.baseline}/${project.artifactId}.jar</path>
                    </file>
                  </oldVersion>
                  <parameter>
                    <includes>
                      <include>${sufsel.api}</include>
                      <include>${sufsel.api}.errors</include>
                    </includes>
                    <excludes>
                      <exclude>org.sufsel.CoreInternals</exclude>
                      <exclude>org.sufsel.formats.FormatsInternals</exclude>
                    </excludes>
                    <includeExclusively>true</includeExclusively>
                    <onlyModified>true</onlyModified>
                    <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                    <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                  </parameter>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The formatter, linter and type checks. ./check turns them on, in a Maven that runs on JDK 25. -->
    <profile>
      <id>lint</id>
      <properties>
        <!-- An arena outlives the method that opens it: its owner closes it, which that check forbids. -->
        <errorprone>-Xplugin:ErrorProne -Xep:MustBeClosedChecker:OFF -XepExcludedPaths:.*/generated-(test-)?sources/.*</errorprone>
      </properties>
      <build>
        <!-- Apart from the plain build, whose classes the compiler would take as checked already. -->
        <directory>${project.basedir}/target/lint</directory>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <googleJavaFormat>
                  <version>1.30.0</version>
                  <reflowLongStrings>false</reflowLongStrings>
                </googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>process-sources</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.53.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all,-incubating,-processing</arg>
                    <arg>-Werror</arg>
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.sufsel -XepOpt:NullAway:JSpecifyMode=true -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
