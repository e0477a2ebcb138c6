<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.prlogistic</groupId>
    <artifactId>prlogistic-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>prlogistic-cli</artifactId>
  <description>The command line and the distribution archive.</description>

  <properties>
    <module.name>org.prlogistic.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.prlogistic</groupId>
      <artifactId>prlogistic-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.prlogistic</groupId>
      <artifactId>prlogistic-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.prlogistic</groupId>
      <artifactId>prlogistic-glm</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.prlogistic</groupId>
      <artifactId>prlogistic-mixed</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.prlogistic</groupId>
      <artifactId>prlogistic-gee</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.prlogistic</groupId>
      <artifactId>prlogistic-survey</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
  </dependencies>
</project>
