# English adjectives: truth.
format: 1

adjectives:
  abstract:
  accurate:
  actual:
  ambiguous:
  apparent: plain it_that
  artificial:
  authentic:
  believable:
  clear: plain it_that
  coherent:
  comprehensible: plain it_that
  conceivable:
  concise:
  concrete: {cost: 0.5}
  confusing:
  consistent:
  consistent (with): pp:with predicative
  contradictory:
  controversial:
  convincing:
  correct:
  counterfeit: {cost: 0.5}
  credible:
  debatable:
  deceptive:
  definite:
  definitive:
  detailed:
  evident: plain it_that
  exact:
  explicit:
  fake:
  false:
  fictional:
  fictitious:
  foreseeable:
  genuine:
  hypothetical:
  illogical:
  imaginary:
  implicit:
  impossible: plain tough it_that
  inaccurate:
  incoherent:
  incomprehensible:
  inconceivable: plain it_that
  inconsistent:
  incorrect:
  inevitable: plain it_that
  inexplicable:
  liable (to): raising predicative
  likely: plain it_that
  logical: it_that plain it_inf
  misleading:
  obscure:
  obvious: plain it_that
  phony:
  plain:
  plausible:
  possible: plain it_inf it_that
  potential:
  precise:
  predictable:
  probable: plain it_that
  questionable:
  real:
  right: plain it_inf inf
  specific:
  theoretical:
  true: plain it_that
  unavoidable: plain it_that
  unclear:
  undeniable: plain it_that
  understandable: plain it_that
  unforeseen:
  unimaginable:
  unlikely: plain it_that
  unpredictable:
  unreal:
  unthinkable: plain it_that
  untrue:
  vague:
  virtual:
  wrong: plain it_inf inf
