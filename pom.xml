<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.wordish</groupId>
  <artifactId>wordish-docs</artifactId>
  <version>0.1.0</version>
  <name>wordish-docs</name>
  <description>Runs the shell examples in a Sphinx-style manual and writes a site that shows the results.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <commonmark.version>0.33.0</commonmark.version>
    <junit.version>5.14.5</junit.version>
    <javac>-J--add-exports=jdk.compiler/com.sun.tools.javac</javac>
    <javac.opens>-J--add-opens=jdk.compiler/com.sun.tools.javac</javac.opens>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>${junit.version}</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.1</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-exec</artifactId><version>1.6.0</version></dependency>
    <dependency><groupId>com.google.re2j</groupId><artifactId>re2j</artifactId><version>1.8</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.23.0</version></dependency>
    <dependency><groupId>io.github.java-diff-utils</groupId><artifactId>java-diff-utils</artifactId><version>4.18</version></dependency>
    <dependency><groupId>org.freemarker</groupId><artifactId>freemarker</artifactId><version>2.3.35</version></dependency>
    <dependency><groupId>org.webjars</groupId><artifactId>highlightjs</artifactId><version>11.11.1</version></dependency>
    <dependency><groupId>org.webjars.npm</groupId><artifactId>lunr</artifactId><version>2.3.9</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark</artifactId><version>${commonmark.version}</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>${commonmark.version}</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-strikethrough</artifactId><version>${commonmark.version}</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-footnotes</artifactId><version>${commonmark.version}</version></dependency>

    <!-- Only jrst's generator is used. Its own dependencies would bring Jython and log4j 1.x. -->
    <dependency>
      <groupId>org.nuiton.jrst</groupId><artifactId>jrst</artifactId><version>2.0</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.dom4j</groupId><artifactId>dom4j</artifactId><version>2.2.0</version></dependency>
    <dependency><groupId>commons-logging</groupId><artifactId>commons-logging</artifactId><version>1.3.5</version></dependency>

    <!-- For the JUnit adapter; its users bring their own JUnit. -->
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-api</artifactId><scope>provided</scope><optional>true</optional></dependency>

    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.jsoup</groupId><artifactId>jsoup</artifactId><version>1.24.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.seleniumhq.selenium</groupId><artifactId>selenium-chrome-driver</artifactId><version>4.53.0</version><scope>test</scope></dependency>
    <dependency><groupId>org.seleniumhq.selenium</groupId><artifactId>selenium-support</artifactId><version>4.53.0</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>themes</directory><targetPath>org/wordish/docs/themes</targetPath></resource>
    </resources>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <!-- Linking each string concatenation at run time would slow every start. -->
          <compilerArgs><arg>-XDstringConcat=inline</arg></compilerArgs>
        </configuration>
      </plugin>
      <plugin><artifactId>maven-install-plugin</artifactId><version>3.2.0</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version></plugin>

      <!-- target/lib holds everything that the launcher needs, as lib does in the packages. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <outputDirectory>${project.build.directory}/lib</outputDirectory>
          <archive>
            <manifest>
              <mainClass>org.wordish.docs.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The launcher builds with -Dquick: the jars alone, with no lint and no tests. -->
    <profile>
      <id>quick</id>
      <activation><property><name>quick</name></property></activation>
      <properties><maven.test.skip>true</maven.test.skip></properties>
    </profile>

    <profile>
      <id>lint</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <version>3.7.0</version>
            <executions>
              <execution>
                <goals><goal>enforce</goal></goals>
                <configuration>
                  <rules>
                    <bannedDependencies>
                      <excludes><exclude>org.python:*</exclude><exclude>jython:*</exclude><exclude>log4j:log4j</exclude></excludes>
                    </bannedDependencies>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <fork>true</fork>
              <failOnWarning>true</failOnWarning>
              <annotationProcessorPaths>
                <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.14.4</version></path>
              </annotationProcessorPaths>
              <compilerArgs>
                <arg>-XDstringConcat=inline</arg>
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
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <!-- Tests are linted, but need no nullness. -->
                  <compilerArgs>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:StringSplitter:OFF -Xep:NullAway:OFF</arg>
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
              </execution>
            </executions>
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
    </profile>
  </profiles>
</project>
