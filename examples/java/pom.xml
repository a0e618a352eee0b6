<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Only so that Signalbench's own checks cover the example. Your project needs just JUnit and the dependency below. -->
  <parent>
    <groupId>org.signalbench</groupId>
    <artifactId>signalbench-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>example</artifactId>
  <description>A team's own implementation, steps and features, in its own Maven build</description>

  <dependencies>
    <dependency>
      <groupId>org.signalbench</groupId>
      <artifactId>runner</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
