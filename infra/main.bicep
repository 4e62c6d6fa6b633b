// The pipeline on Azure, in a resource group of its own. docs/azure.md says how to deploy it.
targetScope = 'subscription'

@description('Names the resource group, rg-<name>, and tells this deployment from others.')
@minLength(1)
@maxLength(64)
param environmentName string

@description('A region that offers the Flex Consumption plan.')
param location string = deployment().location

@description('The memory of an instance, which runs one solve at a time. The larger costs twice as much.')
@allowed([2048, 4096])
param instanceMemoryMB int = 2048

@description('The most instances that solve at once. With the memory, it caps what an hour can cost.')
@minValue(1)
@maxValue(1000)
param maximumInstanceCount int = 20

@description('Datasets, sweeps and assessments are erased when they are this many days old. 0 keeps them for good.')
@minValue(0)
param retentionDays int = 0

var tags = { 'azd-env-name': environmentName }
var suffix = uniqueString(subscription().id, environmentName, location)

resource group 'Microsoft.Resources/resourceGroups@2024-03-01' = {
  name: 'rg-${environmentName}'
  location: location
  tags: tags
}

module storage 'storage.bicep' = {
  scope: group
  params: { suffix: suffix, location: location, tags: tags }
}

module monitoring 'monitoring.bicep' = {
  scope: group
  params: { suffix: suffix, location: location, tags: tags, identityName: storage.outputs.identityName }
}

module inbox 'inbox.bicep' = {
  scope: group
  params: { suffix: suffix, location: location, tags: tags, storageName: storage.outputs.accountName }
}

module app 'app.bicep' = {
  scope: group
  params: {
    suffix: suffix
    location: location
    tags: tags
    instanceMemoryMB: instanceMemoryMB
    maximumInstanceCount: maximumInstanceCount
    retentionDays: retentionDays
    identityName: storage.outputs.identityName
    storageName: storage.outputs.accountName
    packagesUrl: storage.outputs.packagesUrl
    insightsName: monitoring.outputs.insightsName
  }
}

output AZURE_RESOURCE_GROUP string = group.name
output appName string = app.outputs.name
output storageAccountName string = storage.outputs.accountName
output url string = app.outputs.url
