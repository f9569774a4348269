<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.planaria</groupId>
    <artifactId>planaria</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>spark</artifactId>
  <description>Parsing on Apache Spark</description>

  <dependencies>
    <dependency>
      <groupId>org.planaria</groupId>
      <artifactId>text</artifactId>
    </dependency>
    <!-- These are packed in planaria-spark.jar. Users of the library choose their own models. -->
    <dependency>
      <groupId>org.planaria</groupId>
      <artifactId>pretrained-en</artifactId>
      <scope>runtime</scope>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.planaria</groupId>
      <artifactId>pretrained-en-fast</artifactId>
      <scope>runtime</scope>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.planaria</groupId>
      <artifactId>pretrained-pt</artifactId>
      <scope>runtime</scope>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.planaria</groupId>
      <artifactId>options</artifactId>
    </dependency>
    <!-- Commons Compress needs these. Unless named here, they count as Spark's and are not packed. -->
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
      <version>2.22.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
      <version>3.20.0</version>
    </dependency>
    <!-- So would this. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <!-- The jar also runs on Spark 3.5 with Scala 2.12, so the code uses only what both have. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.planaria</groupId>
      <artifactId>train</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.planaria</groupId>
      <artifactId>cli</artifactId>
      <scope>test</scope>
      <exclusions>
        <!-- Spark brings its own logger. -->
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>slf4j-simple</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED</argLine>
          <!-- The test's cluster starts its executors from this home, and on the loopback address. -->
          <environmentVariables>
            <SPARK_HOME>${project.build.directory}/spark-home</SPARK_HOME>
            <SPARK_SCALA_VERSION>2.13</SPARK_SCALA_VERSION>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
          </environmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- What a Spark installation would provide, for submit-locally. -->
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>compile</includeScope>
              <excludeGroupIds>org.planaria,args4j,de.bwaldvogel,net.sf.trove4j</excludeGroupIds>
              <outputFile>${project.build.directory}/spark-classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/planaria-spark.jar</outputFile>
              <!-- The library jar is not shaded, so its POM must keep every dependency. -->
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <excludes>
                  <!-- Our messages belong in Spark's log. -->
                  <exclude>org.slf4j</exclude>
                  <exclude>org.jspecify</exclude>
                </excludes>
              </artifactSet>
              <!-- Spark's own libraries come first on the class path, in whatever version it ships. -->
              <relocations>
                <relocation>
                  <pattern>gnu.trove.</pattern>
                  <shadedPattern>org.planaria.internal.shaded.trove.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>de.bwaldvogel.liblinear.</pattern>
                  <shadedPattern>org.planaria.internal.shaded.liblinear.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.</pattern>
                  <shadedPattern>org.planaria.internal.shaded.commons.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.kohsuke.args4j.</pattern>
                  <shadedPattern>org.planaria.internal.shaded.args4j.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.fasterxml.jackson.core.</pattern>
                  <shadedPattern>org.planaria.internal.shaded.jackson.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.objectweb.asm.</pattern>
                  <shadedPattern>org.planaria.internal.shaded.asm.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.tukaani.xz.</pattern>
                  <shadedPattern>org.planaria.internal.shaded.xz.</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/services/com.fasterxml.*</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>module-info.class</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.planaria.spark.ParseJob</mainClass>
                  <manifestEntries>
                    <Automatic-Module-Name>${module.name}</Automatic-Module-Name>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer">
                  <addHeader>false</addHeader>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>dist</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>license-maven-plugin</artifactId>
            <version>2.7.0</version>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>add-third-party</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.outputDirectory}/META-INF/licenses</outputDirectory>
                  <excludedGroups>org.planaria|org.slf4j|org.jspecify</excludedGroups>
                  <excludedScopes>test,provided</excludedScopes>
                  <failOnMissing>true</failOnMissing>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <!-- In the shaded jar, the libraries' notices would overwrite each other. -->
                <id>notices</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>unpack-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <excludeGroupIds>org.planaria,org.slf4j,org.jspecify</excludeGroupIds>
                  <includes>**/LICENSE*,**/NOTICE*,**/COPYRIGHT*</includes>
                  <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
                  <overWriteReleases>true</overWriteReleases>
                  <outputDirectory>${project.build.outputDirectory}/META-INF/licenses</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <!-- The names of Spark's jars are no valid module names, so this uses the class path. -->
              <legacyMode>true</legacyMode>
              <additionalOptions>
                <additionalOption>-sourcepath '${project.build.sourceDirectory}'</additionalOption>
              </additionalOptions>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
