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
  <artifactId>tclp-acceptance</artifactId>
  <description>Tests of the engine with its domains, and of the arrows between modules.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <jar.skipIfEmpty>true</jar.skipIfEmpty>
  </properties>

  <dependencies>
    <!-- These four bring every other module with them. -->
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>tclp-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>tclp-bench</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>tclp-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tclp</groupId>
      <artifactId>tclp-testkit-policy</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
