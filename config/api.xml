<?xml version="1.0" encoding="UTF-8"?>
<!-- Compares the API that docs/api.md describes in two jars. .ci/api runs it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.arrears</groupId>
  <artifactId>arrears-api-check</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <directory>../target/api</directory>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersion><file><path>${old}</path></file></oldVersion>
          <newVersion><file><path>${new}</path></file></newVersion>
          <parameter>
            <includes>
              <include>org.arrears.model</include>
              <include>org.arrears.contract</include>
              <include>org.arrears.formula</include>
              <include>org.arrears.validation</include>
              <include>org.arrears.pricing.ClosedForm</include>
              <include>org.arrears.simulation.Sampler</include>
              <include>org.arrears.simulation.Estimate</include>
            </includes>
            <excludes>
              <!-- Never documented: it was public only for the other modules. -->
              <exclude>org.arrears.contract.Compatibility</exclude>
            </excludes>
            <overrideCompatibilityChangeParameters>
              <!-- Models, contracts and payoffs are sealed, so no user implements them. -->
              <overrideCompatibilityChangeParameter>
                <compatibilityChange>METHOD_ADDED_TO_INTERFACE</compatibilityChange>
                <binaryCompatible>true</binaryCompatible>
                <sourceCompatible>true</sourceCompatible>
                <semanticVersionLevel>MINOR</semanticVersionLevel>
              </overrideCompatibilityChangeParameter>
            </overrideCompatibilityChangeParameters>
            <skipPomModules>false</skipPomModules>
            <ignoreMissingClasses>true</ignoreMissingClasses>
            <onlyModified>true</onlyModified>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <id>release-1</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <configuration>
              <parameter>
                <excludes combine.children="append">
                  <!-- Not in release 1. japicmp reports it for a method that it inherits as a default. -->
                  <exclude>org.arrears.model.Smile</exclude>
                </excludes>
              </parameter>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>release-2</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <configuration>
              <parameter>
                <includes combine.children="append">
                  <include>org.arrears.book</include>
                  <include>org.arrears.report</include>
                  <include>org.arrears.hunt</include>
                </includes>
              </parameter>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
