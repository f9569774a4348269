<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.planaria</groupId>
    <artifactId>planaria</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pretrained-en-accurate</artifactId>
  <description>The most accurate ready model for English</description>

  <licenses>
    <license>
      <name>CC-BY-SA-4.0</name>
      <url>https://creativecommons.org/licenses/by-sa/4.0/</url>
      <comments>The model file</comments>
    </license>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
      <comments>The code</comments>
    </license>
  </licenses>

  <properties>
    <module.name>org.planaria.pretrained.enaccurate</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.planaria</groupId>
      <artifactId>models</artifactId>
    </dependency>
  </dependencies>
</project>
