packages:
  - packages/*
  - examples
  - bench
onlyBuiltDependencies:
  - esbuild
patchedDependencies:
  uplot: patches/uplot.patch
verifyDepsBeforeRun: install
