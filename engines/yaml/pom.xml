<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.appfeed</groupId>
    <artifactId>appfeed-engines</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>appfeed-yaml</artifactId>
  <name>appfeed-yaml</name>
  <description>SnakeYAML's parser, set up for untrusted text.</description>

  <dependencies>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
  </dependencies>
</project>
