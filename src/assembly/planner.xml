<?xml version="1.0" encoding="UTF-8"?>
<!-- The planner's jar. A library that is added here needs its line in third-party/README.txt. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>planner</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <fileSets>
    <fileSet>
      <directory>${planner.contents}</directory>
      <outputDirectory/>
    </fileSet>
    <fileSet>
      <directory>src/tools/resources</directory>
      <outputDirectory/>
      <includes>
        <include>kor/tools/osm/**</include>
        <include>kor/tools/planner/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>src/assembly/third-party</directory>
      <outputDirectory>META-INF/third-party</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <scope>test</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <useStrictFiltering>true</useStrictFiltering>
      <includes>
        <include>org.neo4j.driver:neo4j-java-driver</include>
        <include>org.neo4j.bolt:*</include>
        <include>io.netty:netty-buffer</include>
        <include>io.netty:netty-codec</include>
        <include>io.netty:netty-common</include>
        <include>io.netty:netty-handler</include>
        <include>io.netty:netty-resolver</include>
        <include>io.netty:netty-tcnative-classes</include>
        <include>io.netty:netty-transport</include>
        <include>io.netty:netty-transport-native-unix-common</include>
        <include>io.projectreactor:reactor-core</include>
        <include>org.reactivestreams:reactive-streams</include>
        <include>com.google.code.gson:gson</include>
        <include>com.google.protobuf:protobuf-java</include>
        <include>commons-io:commons-io</include>
        <include>info.picocli:picocli</include>
        <include>it.unimi.dsi:fastutil</include>
        <include>org.apache.commons:commons-compress</include>
        <include>org.apache.commons:commons-lang3</include>
        <include>org.apache.commons:commons-text</include>
        <include>org.locationtech.jts:jts-core</include>
        <include>org.openstreetmap.pbf:osmpbf</include>
        <include>org.webjars.npm:leaflet</include>
      </includes>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>**/*.class</include>
          <include>META-INF/services/org.neo4j.*</include>
          <include>META-INF/resources/webjars/leaflet/*/dist/leaflet*.js</include>
          <include>META-INF/resources/webjars/leaflet/*/dist/leaflet.css</include>
        </includes>
        <excludes>
          <exclude>META-INF/versions/**</exclude>
          <exclude>module-info.class</exclude>
          <!-- Most of fastutil. PlannerJarContentsIT notices if the planner comes to need one. -->
          <exclude>%regex[it/unimi/dsi/fastutil/.*/((Byte|Char|Short|Float|Reference)2[A-Za-z]*|[A-Za-z]*2(Byte|Char|Short|Float|Reference)[A-Za-z]*)Map.*]</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
