# English verbs: reactions.
format: 1

verbs:
  abhor: np ing state
  afflict: np
  agitate: np
  alarm: np
  amaze: np affects
  anger: {is: np, cost: 1}
  appall: np
  arouse: np
  astonish: np
  astound: np
  baffle: np
  bewilder: np
  captivate: np
  charm: np
  chicken (out): intr particle:out
  chill (out): intr particle:out
  delight: np
  demoralize: {is: np, also: [demoralise]}
  deplore: np
  depress: np
  despair: intr pp:of
  detest: np ing state
  disconcert: np
  disgust: np
  dishearten: np
  dismay: np
  displease: np
  distract: np np_pp:from
  distress: np
  dread: np ing state inf
  embarrass: np affects
  enchant: np
  enrage: np
  exasperate: np
  excite: np
  fascinate: np
  fret: intr
  frustrate: np
  fuss: intr
  gloat: intr
  horrify: np
  idolize: {is: np, also: [idolise]}
  inconvenience: np
  infuriate: np
  intrigue: np
  irritate: np affects
  lament: np
  lighten (up): intr particle:up
  loathe: np ing state
  loosen (up): intr particle:up
  lose (consciousness): intr particle:consciousness
  lose (heart): intr particle:heart
  lose (hope): intr particle:hope
  lose (interest): intr pp:in particle:interest
  lose (patience): intr particle:patience
  lose (sight): pp:of particle:sight
  lose (touch): intr pp:with particle:touch
  marvel: intr pp:at
  mesmerize: {is: np, also: [mesmerise]}
  outrage: np
  overreact: intr
  overwhelm: np
  panic: intr
  perplex: np
  perturb: np
  petrify: np
  piss (off): np particle:off
  pity: np state
  pout: intr
  puzzle: {is: np, cost: 0.5}
  rage: {is: intr, cost: 1}
  regain (consciousness): intr particle:consciousness
  rejoice: intr
  resent: np state ing
  sadden: np affects
  scandalize: {is: np, also: [scandalise]}
  sicken: np
  stress (out): intr np particle:out
  stun: np
  sulk: intr
  terrify: np
  thrill: np
  traumatize: {is: np, also: [traumatise]}
  trouble: {is: np, cost: 0.5}
  unsettle: np
  upset: np affects
  weary: {is: np, cost: 2}
