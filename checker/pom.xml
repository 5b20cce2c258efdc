<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>cavity</groupId>
    <artifactId>cavity-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>checker</artifactId>
  <description>Lints and tests Check.java, which runs from its source and needs only the JDK.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- Check is in no package, so it is named itself. -->
    <nullaway>-Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=Check</nullaway>
  </properties>

  <build>
    <sourceDirectory>${project.basedir}</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <includes>
            <include>Check.java</include>
          </includes>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <configuration>
              <java>
                <includes combine.children="append">
                  <include>Check.java</include>
                </includes>
              </java>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
