# English adjectives: assessment.
format: 1

adjectives:
  abnormal:
  absolute:
  accessible: plain pp:to
  accidental:
  advantageous:
  advisable: plain it_inf
  affordable:
  approximate:
  arduous:
  audible:
  available: [plain pp:for, {is: pp:to, cost: 0.1}]
  banal:
  basic:
  beneficial:
  beneficial (to): pp:to predicative
  casual:
  challenging:
  characteristic: {is: plain pp:of, cost: 0.5}
  classic:
  classical:
  commonplace:
  compatible: plain pp:with
  complex:
  complicated: plain tough
  compulsory: plain it_inf
  confidential:
  considerable:
  constructive:
  convenient: plain pp:for it_inf
  conventional:
  costly:
  critical:
  crucial: plain it_inf it_that
  dangerous: plain tough pp:for
  deadly:
  decisive:
  defective:
  deliberate:
  delicate:
  desirable: plain it_inf it_that
  difficult: plain tough
  doable:
  drastic:
  drinkable:
  durable:
  easy: plain tough
  economical:
  edible:
  elementary:
  essential: [plain it_inf it_that pp:to, {is: pp:for, cost: 0.1}]
  ethical:
  excessive:
  extreme:
  fatal:
  faulty:
  feasible:
  forbidden: plain it_inf
  formal:
  fruitful:
  fundamental:
  futile:
  handy:
  harmful: plain pp:to
  harmless:
  hazardous:
  illegible:
  immoral:
  imperative: {is: plain it_inf it_that, cost: 0.5}
  important: plain it_inf it_that pp:to
  inaccessible:
  incompatible: plain pp:with
  inconvenient:
  incurable:
  indispensable:
  ineffective:
  inefficient:
  inexpensive:
  inferior: plain pp:to
  informal:
  informative:
  innovative:
  insignificant:
  instructive:
  intense:
  intensive:
  intentional:
  intimate:
  invalid:
  invaluable:
  involuntary:
  irrelevant:
  irreplaceable:
  irreversible:
  justified:
  lasting:
  legible:
  legitimate:
  lethal:
  lucrative:
  major:
  mandatory: plain it_inf
  meaningful:
  meaningless:
  mere: attributive
  minor:
  moderate:
  moral:
  necessary: plain it_inf it_that pp:for
  negligible:
  notable:
  noticeable:
  obligatory: plain it_inf
  optimal:
  optional:
  original:
  perilous:
  pointless: plain it_inf
  poisonous:
  practical:
  preferable: plain it_inf it_that
  priceless:
  pricey:
  problematic:
  productive:
  profitable:
  profound:
  prohibited: plain it_inf
  radical:
  readable:
  relative: {cost: 0.5}
  relevant:
  revolutionary:
  risky: plain it_inf
  scarce:
  secure:
  sheer: attributive
  significant:
  simple: plain tough
  standard:
  straightforward:
  strenuous:
  striking: {cost: 0.5}
  substantial:
  subtle:
  superficial:
  superior: plain pp:to
  supreme:
  sustainable:
  toxic:
  tricky:
  trivial:
  typical: plain pp:of
  ultimate:
  unavailable:
  unbeatable:
  uncommon:
  unimportant:
  unintentional:
  unjust:
  unnecessary: plain it_inf
  unprecedented:
  unreliable:
  unsafe:
  useful: plain it_inf pp:to
  useless: plain it_inf
  utter: attributive
  valid:
  valuable:
  venomous:
  vital: plain it_inf it_that
  voluntary:
  widespread:
  worthless:
  worthwhile:
