<?xml version="1.0" encoding="UTF-8"?>
<!-- Every command that needs no BIMserver. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>check</id>
  <formats>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>src/main/assembly/common.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
