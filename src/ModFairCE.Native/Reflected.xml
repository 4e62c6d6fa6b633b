<linker>
  <assembly fullname="ModFairCE.Studies">
    <type fullname="*AnonymousType*" preserve="all" />
  </assembly>
</linker>
