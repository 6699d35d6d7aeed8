<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tclp</groupId>
    <artifactId>tclp-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>domain-fd</artifactId>
  <description>Finite domains, in the language of clpfd.</description>

  <dependencies>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>tclp-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>tclp-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>tclp-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>domain-herbrand</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
