packages:
  - .
  - packages/*
  - type-tests
  - docs
  - bench
  - examples
  - scripts

allowBuilds:
  esbuild: true
  node: true
