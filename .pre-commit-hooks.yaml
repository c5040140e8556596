# The whole project is checked, since a shared material or a data file can fail a component that was not edited.
- id: designcheck
  name: designcheck
  description: Check every component of the project
  entry: designcheck check
  language: python
  pass_filenames: false
  always_run: true
