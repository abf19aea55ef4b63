<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arrears</groupId>
    <artifactId>arrears</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>arrears-hunt</artifactId>
  <description>Outside pricers, and the search for where one is wrong</description>

  <dependencies>
    <dependency>
      <groupId>org.arrears</groupId>
      <artifactId>arrears-reports</artifactId>
    </dependency>
  </dependencies>
</project>
