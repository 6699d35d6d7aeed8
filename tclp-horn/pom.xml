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
  <artifactId>tclp-horn</artifactId>
  <description>SMT-LIB Horn clauses, solved on the engine, with checked verdicts.</description>

  <dependencies>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>tclp-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>domain-herbrand</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>domain-rational</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>domain-congruence</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>domain-z3</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.aqua</groupId>
      <artifactId>z3-turnkey</artifactId>
    </dependency>
  </dependencies>
</project>
