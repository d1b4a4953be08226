<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own, so that the one above stays a single module. It needs that one installed. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.wordish</groupId>
  <artifactId>wordish-docs-maven-plugin</artifactId>
  <version>0.2.0</version>
  <packaging>maven-plugin</packaging>
  <name>wordish-docs Maven plugin</name>
  <description>Runs the shell examples in a manual, and writes a site that shows the results.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <prerequisites><maven>3.8.7</maven></prerequisites>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <javac>-J--add-exports=jdk.compiler/com.sun.tools.javac</javac>
    <javac.opens>-J--add-opens=jdk.compiler/com.sun.tools.javac</javac.opens>
  </properties>

  <dependencies>
    <dependency><groupId>org.wordish</groupId><artifactId>wordish-docs</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.apache.maven</groupId><artifactId>maven-plugin-api</artifactId><version>3.9.9</version><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.maven.plugin-tools</groupId><artifactId>maven-plugin-annotations</artifactId><version>3.16.0</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>..</directory><includes><include>LICENSE</include></includes><targetPath>META-INF</targetPath></resource>
    </resources>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version></plugin>
      <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
      <plugin><artifactId>maven-install-plugin</artifactId><version>3.2.0</version></plugin>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>3.16.0</version>
        <configuration><goalPrefix>wordish-docs</goalPrefix></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <fork>true</fork>
          <failOnWarning>true</failOnWarning>
          <annotationProcessorPaths>
            <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
            <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.14.4</version></path>
          </annotationProcessorPaths>
          <compilerArgs>
            <arg>-Xlint:rawtypes,unchecked,deprecation</arg>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
            <arg>-Xplugin:ErrorProne -Xep:StringSplitter:OFF -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true</arg>
            <arg>-J-XX:TieredStopAtLevel=1</arg>
            <arg>-J-XX:+UseSerialGC</arg>
            <arg>${javac}.api=ALL-UNNAMED</arg>
            <arg>${javac}.file=ALL-UNNAMED</arg>
            <arg>${javac}.main=ALL-UNNAMED</arg>
            <arg>${javac}.model=ALL-UNNAMED</arg>
            <arg>${javac}.parser=ALL-UNNAMED</arg>
            <arg>${javac}.processing=ALL-UNNAMED</arg>
            <arg>${javac}.tree=ALL-UNNAMED</arg>
            <arg>${javac}.util=ALL-UNNAMED</arg>
            <arg>${javac.opens}.code=ALL-UNNAMED</arg>
            <arg>${javac.opens}.comp=ALL-UNNAMED</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java><googleJavaFormat><version>1.28.0</version></googleJavaFormat></java>
        </configuration>
        <executions>
          <execution><goals><goal>check</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
