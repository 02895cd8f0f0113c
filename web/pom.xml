<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modeplan</groupId>
    <artifactId>modeplan-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>modeplan-web</artifactId>
  <description>The workbench and the HTTP API</description>

  <dependencies>
    <dependency>
      <groupId>org.modeplan</groupId>
      <artifactId>modeplan-app</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty</groupId>
      <artifactId>jetty-server</artifactId>
      <version>12.1.15</version>
    </dependency>
    <dependency>
      <groupId>org.modeplan</groupId>
      <artifactId>modeplan-plans</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.modeplan</groupId>
      <artifactId>modeplan-objectives</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.modeplan</groupId>
      <artifactId>modeplan-search-auto</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>3.3.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <!-- What the page offers to open; see Examples. -->
        <directory>../examples</directory>
        <targetPath>org/modeplan/web/examples</targetPath>
        <includes>
          <include>school.csv</include>
          <include>surgery.csv</include>
          <include>workshop.xlsx</include>
          <include>clinic.xml</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
