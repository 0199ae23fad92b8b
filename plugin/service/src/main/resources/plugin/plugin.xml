<?xml version="1.0" encoding="UTF-8"?>
<PluginDescriptor>
  <JavaPlugin>
    <interfaceClass>org.bimserver.plugins.services.ServicePlugin</interfaceClass>
    <implementationClass>org.slabcheck.service.SlabCheckService</implementationClass>
    <name>SlabCheck</name>
    <description>Checks the concrete floor slabs of each new revision.</description>
  </JavaPlugin>
</PluginDescriptor>
