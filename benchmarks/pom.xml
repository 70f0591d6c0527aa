<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nappe</groupId>
    <artifactId>nappe-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nappe-benchmarks</artifactId>
  <description>Speed and memory, measured beside other tools in one run.</description>

  <dependencies>
    <dependency>
      <groupId>org.nappe</groupId>
      <artifactId>nappe-kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.nappe</groupId>
      <artifactId>nappe-models-mlp</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.nappe</groupId>
      <artifactId>nappe-models-lstm</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.nappe</groupId>
      <artifactId>nappe-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>
    <dependency>
      <groupId>org.encog</groupId>
      <artifactId>encog-core</artifactId>
      <version>3.4</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>1.37</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
