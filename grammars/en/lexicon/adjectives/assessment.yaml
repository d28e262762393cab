# English adjectives: assessment.
format: 1

adjectives:
  abnormal:
  absolute:
  abstract:
  accessible:
  accidental:
  actual:
  advantageous:
  advisable: plain it_inf
  affordable:
  ambiguous:
  apparent: plain it_that
  approximate:
  arduous:
  artificial:
  audible:
  authentic:
  available: plain pp:for pp:to
  banal:
  basic:
  believable:
  beneficial:
  casual:
  challenging:
  characteristic: {is: plain pp:of, cost: 0.5}
  classic:
  classical:
  coherent:
  commonplace:
  compatible: plain pp:with
  complex:
  complicated: plain tough
  comprehensible: plain it_that
  compulsory: plain it_inf
  conceivable:
  concise:
  concrete: {cost: 0.5}
  confidential:
  confusing:
  considerable:
  consistent:
  constructive:
  contradictory:
  controversial:
  convenient: plain pp:for it_inf
  conventional:
  convincing:
  costly:
  counterfeit: {cost: 0.5}
  credible:
  critical:
  crucial: plain it_inf it_that
  dangerous: plain tough pp:for
  deadly:
  debatable:
  deceptive:
  decisive:
  defective:
  definite:
  definitive:
  deliberate:
  delicate:
  desirable: plain it_inf it_that
  detailed:
  difficult: plain tough pp:for
  doable:
  drastic:
  drinkable:
  durable:
  easy: plain tough pp:for
  economical:
  edible:
  elementary:
  essential: plain it_inf it_that pp:to pp:for
  ethical:
  evident: plain it_that
  excessive:
  explicit:
  extreme:
  fake:
  fatal:
  faulty:
  feasible:
  fictional:
  fictitious:
  forbidden: plain it_inf
  foreseeable:
  formal:
  fruitful:
  fundamental:
  futile:
  genuine:
  handy:
  harmful: plain pp:to
  harmless:
  hazardous:
  hypothetical:
  illegible:
  illogical:
  imaginary:
  immoral:
  imperative: {is: plain it_inf it_that, cost: 0.5}
  implicit:
  important: plain it_inf it_that pp:to pp:for
  impossible: plain tough it_that
  inaccessible:
  inaccurate:
  incoherent:
  incompatible: plain pp:with
  incomprehensible:
  inconceivable: plain it_that
  inconsistent:
  inconvenient:
  incorrect:
  incurable:
  indispensable:
  ineffective:
  inefficient:
  inevitable: plain it_that
  inexpensive:
  inexplicable:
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
  likely: plain it_that
  lucrative:
  major:
  mandatory: plain it_inf
  meaningful:
  meaningless:
  mere: attributive
  minor:
  misleading:
  moderate:
  moral:
  necessary: plain it_inf it_that pp:for
  negligible:
  notable:
  noticeable:
  obligatory: plain it_inf
  obscure:
  optimal:
  optional:
  original:
  perilous:
  phony:
  plain:
  plausible:
  pointless: plain it_inf
  poisonous:
  possible: plain it_inf it_that
  potential:
  practical:
  predictable:
  preferable: plain it_inf it_that
  priceless:
  pricey:
  probable: plain it_that
  problematic:
  productive:
  profitable:
  profound:
  prohibited: plain it_inf
  questionable:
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
  specific:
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
  theoretical:
  toxic:
  tricky:
  trivial:
  typical: plain pp:of
  ultimate:
  unavailable:
  unavoidable: plain it_that
  unbeatable:
  unclear:
  uncommon:
  undeniable: plain it_that
  understandable: plain it_that
  unforeseen:
  unimaginable:
  unimportant:
  unintentional:
  unjust:
  unlikely: plain it_that
  unnecessary: plain it_inf
  unprecedented:
  unpredictable:
  unreal:
  unreliable:
  unsafe:
  unthinkable: plain it_that
  untrue:
  useful: plain it_inf pp:for pp:to
  useless: plain it_inf
  utter: attributive
  vague:
  valid:
  valuable:
  venomous:
  virtual:
  vital: plain it_inf it_that
  voluntary:
  widespread:
  worthless:
  worthwhile:
