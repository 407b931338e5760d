packages:
  - packages/*
linkWorkspacePackages: true
# esbuild finds its binary in a platform package, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
