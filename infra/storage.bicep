// The storage account, and the one identity that may use it. No key opens it, and no blob is public.
@minLength(13)
@maxLength(13)
param suffix string
param location string
param tags object

var appContainers = ['datasets', 'inbox', 'inputs', 'instances', 'results', 'sweeps', 'assessments', 'erasures']
var packagesContainer = 'packages'

var roles = [
  'b7e6dc6d-f1e8-4753-8033-0f276bb0955b' // Storage Blob Data Owner: the least that the Functions host runs with.
  '974c5e8b-45b9-4653-ba55-5f855dd0fb88' // Storage Queue Data Contributor: the messages of Durable Functions and of the inbox.
  '0a9a7e1f-b9d0-4cc4-a60d-0319b160aaa3' // Storage Table Data Contributor: its histories.
]

// Unlike an identity of the app's own, this one can hold its roles before the app first starts.
resource identity 'Microsoft.ManagedIdentity/userAssignedIdentities@2024-11-30' = {
  name: 'id-modfair-${suffix}'
  location: location
  tags: tags
}

resource account 'Microsoft.Storage/storageAccounts@2025-01-01' = {
  name: 'stmodfair${suffix}'
  location: location
  tags: tags
  kind: 'StorageV2'
  sku: { name: 'Standard_LRS' }
  properties: {
    allowBlobPublicAccess: false
    allowSharedKeyAccess: false
    allowCrossTenantReplication: false
    defaultToOAuthAuthentication: true
    supportsHttpsTrafficOnly: true
    minimumTlsVersion: 'TLS1_2'
  }
}

resource blobs 'Microsoft.Storage/storageAccounts/blobServices@2025-01-01' = {
  parent: account
  name: 'default'
  // An erased blob must be gone, and not kept for undeleting.
  properties: {
    deleteRetentionPolicy: { enabled: false }
    containerDeleteRetentionPolicy: { enabled: false }
    isVersioningEnabled: false
  }
}

resource containers 'Microsoft.Storage/storageAccounts/blobServices/containers@2025-01-01' = [
  for name in [...appContainers, packagesContainer]: {
    parent: blobs
    name: name
    properties: { publicAccess: 'None' }
  }
]

resource assignments 'Microsoft.Authorization/roleAssignments@2022-04-01' = [
  for role in roles: {
    scope: account
    name: guid(account.id, identity.id, role)
    properties: {
      roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', role)
      principalId: identity.properties.principalId
      principalType: 'ServicePrincipal'
    }
  }
]

output identityName string = identity.name
output accountName string = account.name
output packagesUrl string = '${account.properties.primaryEndpoints.blob}${packagesContainer}'
