# English nouns: software, and the office work done with it.
format: 1

nouns:
  add-on:
  array:
  attribute:
  authentication: mass
  bandwidth: mass
  buffer:
  bug report:
  cache:
  caption:
  changelog:
  character string:
  checkbox: {also: [check box]}
  clipboard:
  command line:
  compatibility: mass
  compiler:
  conference call:
  configuration: count mass
  configuration file:
  cross-reference:
  debugger:
  default: count mass
  default value:
  dependency:
  dialog box:
  documentation: mass
  drop-down menu:
  dropdown:
  encoding: count mass
  encryption: mass
  error message:
  file name:
  file system:
  filename:
  filesystem:
  firewall:
  footer:
  formatting: mass
  functionality: count mass
  gigabyte: unit
  glossary:
  header:
  help desk:
  hyperlink:
  identifier:
  implementation:
  initialization: count mass
  installer:
  integer:
  keyboard shortcut:
  keyword:
  kilobyte: unit
  log file:
  login:
  megabyte: unit
  metadata: mass
  module:
  namespace:
  node:
  notification:
  output: count mass
  parser:
  plugin: {also: [plug-in]}
  prefix:
  privacy policy:
  purchase order:
  query:
  release notes: pl
  repository:
  scroll bar:
  scrollbar:
  search result:
  shortcut key:
  sidebar:
  slideshow:
  source code: mass
  source file:
  specification:
  status bar:
  subdirectory:
  subfolder:
  suffix:
  table of contents: {head: 1}
  template:
  terms of use: pl
  timeout:
  timestamp:
  toolbar:
  tutorial:
  upgrade:
  URL:
  user account:
  user guide:
  user interface:
  validation: count mass
  video conference:
  videoconference:
  warning message:
  word processor:
  workflow:
  workstation:
