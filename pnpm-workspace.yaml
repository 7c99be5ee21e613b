packages:
  - packages/*
  - type-tests
  - docs
  - bench
  - examples

allowBuilds:
  esbuild: true
  node: true
