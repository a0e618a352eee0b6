<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.signalbench</groupId>
    <artifactId>signalbench-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>steps</artifactId>
  <description>The step language, fixtures and recordings</description>

  <dependencies>
    <dependency>
      <groupId>org.signalbench</groupId>
      <artifactId>sut</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.signalbench</groupId>
      <artifactId>reports</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-java</artifactId>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-picocontainer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <version>4.4.0</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.1</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../fixtures</directory>
        <targetPath>bundled/fixtures</targetPath>
      </resource>
      <resource>
        <directory>../features</directory>
        <targetPath>bundled/features</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- Maven leaves the copies of deleted resources behind, and a deleted feature must leave the jar. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.outputDirectory}/bundled</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
