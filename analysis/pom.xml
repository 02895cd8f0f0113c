<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modeplan</groupId>
    <artifactId>modeplan-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>modeplan-analysis</artifactId>
  <description>Causes of infeasibility, trade-offs, and how likely a date is</description>

  <dependencies>
    <dependency>
      <groupId>org.modeplan</groupId>
      <artifactId>modeplan-search-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.modeplan</groupId>
      <artifactId>modeplan-search-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>org.modeplan</groupId>
      <artifactId>modeplan-search-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.modeplan</groupId>
      <artifactId>modeplan-search-auto</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
