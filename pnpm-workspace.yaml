packages:
  - packages/*
  - packages/bench/typed
  - examples/*

allowBuilds:
  esbuild: true
  node: true
