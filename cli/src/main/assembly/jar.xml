<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>runnable</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <containerDescriptorHandlers>
    <containerDescriptorHandler>
      <handlerName>metaInf-services</handlerName>
    </containerDescriptorHandler>
  </containerDescriptorHandlers>
  <dependencySets>
    <dependencySet>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>module-info.class</exclude>
          <exclude>META-INF/versions/**</exclude>
          <exclude>META-INF/maven/**</exclude>
          <!-- Nothing reaches these classes, and each entry of the jar adds to every start. -->
          <exclude>gnu/trove/decorator/**</exclude>
          <exclude>gnu/trove/impl/sync/**</exclude>
          <exclude>gnu/trove/impl/unmodifiable/**</exclude>
          <exclude>gnu/trove/map/custom_hash/**</exclude>
          <exclude>org/apache/commons/codec/**</exclude>
          <exclude>org/apache/commons/compress/archivers/**</exclude>
          <exclude>org/apache/commons/compress/harmony/**</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
