packages:
  - packages/*
  - examples
  - bench
  - editors/*
onlyBuiltDependencies:
  - esbuild
