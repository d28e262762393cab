# English verbs: technology.
format: 1

verbs:
  activate: np
  archive: {is: np, cost: 1}
  automate: np
  calibrate: np
  clone: {is: np, cost: 1}
  code: {is: intr np, cost: 2}
  compute: np
  configure: np
  customize: {is: np, also: [customise]}
  deactivate: np
  debug: np
  decipher: np
  decode: np
  dial: np
  digitize: {is: np, also: [digitise]}
  disable: np
  email: {is: np np_np np_pp:to, also: [e-mail], cost: 1}
  encode: np
  encrypt: np
  fax: np np_np np_pp:to
  file: {is: np, cost: 1}
  format: {is: np, cost: 1}
  forward: {is: np np_pp:to, cost: 2}
  fuel: {is: np, cost: 2}
  function: {is: intr, cost: 1}
  google: np
  hack: np
  insulate: np
  log (in): intr particle:in
  log (off): intr particle:off
  log (on): intr particle:on
  log (out): intr particle:out
  mail: {is: np np_np np_pp:to, cost: 0.5}
  number: {is: np, cost: 3}
  post: {is: np, cost: 0.5}
  power: {is: np, cost: 2}
  print (out): np particle:out
  program: {is: intr np, cost: 1, also: [programme]}
  reboot: intr np
  recharge: np
  register: intr np
  regulate: np
  reinstall: np
  reset: np
  rewind: np
  scroll: intr np
  subscribe: intr pp:to
  synchronize: {is: np, also: [synchronise]}
  tape: {is: np, cost: 1}
  telephone: {is: intr np, cost: 1}
  text: {is: intr np, cost: 1}
  time: {is: np, cost: 3}
  transmit: np np_pp:to
  tweet: intr np
  type: {is: intr np, cost: 0.5}
  uninstall: np
  unsubscribe: intr
  upload: np
  vacuum: intr np
  validate: np
  zoom: intr
