# English adjectives: software, and the office work done with it.
format: 1

adjectives:
  binary:
  Boolean: {also: [boolean]}
  built-in:
  case-sensitive:
  configurable:
  customizable:
  deprecated:
  downloadable:
  editable:
  executable:
  interactive:
  nested:
  numeric:
  open-source: {also: [open source]}
  preset:
  read-only:
  recursive:
  undefined:
  unsupported:
