<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.eeopt</groupId>
    <artifactId>eeopt-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>eeopt-campaigns</artifactId>
  <description>Many solves into one result: campaigns, sweeps, Pareto boundaries and statistics.</description>

  <dependencies>
    <dependency>
      <groupId>org.eeopt</groupId>
      <artifactId>eeopt-solvers-monotonic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eeopt</groupId>
      <artifactId>eeopt-solvers-sequential</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eeopt</groupId>
      <artifactId>eeopt-scenarios</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eeopt</groupId>
      <artifactId>eeopt-charts</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <!-- Commons CSV carries these annotations, and the compiler warns unless it can read them. -->
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs-annotations</artifactId>
      <version>4.9.8</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
