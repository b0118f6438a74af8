<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sufsel</groupId>
    <artifactId>sufsel-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sufsel-formats</artifactId>
  <description>Readers of genomes, corpora and token files, and the packed format.</description>

  <properties>
    <sufsel.noApi>false</sufsel.noApi>
    <sufsel.api>org.sufsel.formats</sufsel.api>
    <!-- Of the subpackages, only errors is API. -->
    <sufsel.internal>*.arrays,*.clean,*.compression,*.edit,*.io,*.layout,*.read,*.records,*.store,*.tokens,*.words</sufsel.internal>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sufsel</groupId>
      <artifactId>sufsel-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.luben</groupId>
      <artifactId>zstd-jni</artifactId>
      <version>1.5.7-9</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
      <version>1.12</version>
    </dependency>
    <!-- Jackson 3 can stream a string without holding it. 3.1.0 fails at that on some surrogate pairs. -->
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>3.3.1</version>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests use JDK modules that the library does not need. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
