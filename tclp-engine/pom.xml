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
  <artifactId>tclp-engine</artifactId>
  <description>The reader, resolution, tables, built-ins and the embedding API.</description>

  <dependencies>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>tclp-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>domain-herbrand</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>domain-rational</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
