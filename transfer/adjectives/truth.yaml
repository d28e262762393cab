# English and French adjectives: truth.
format: 1

adjectives:
  abstract: abstrait
  actual: [{fr: réel, cost: {fr-en: 1}}, {fr: véritable, cost: {fr-en: 2}}]
  ambiguous: ambigu
  artificial: artificiel
  authentic: [{fr: authentique, cost: {fr-en: 1}}, {fr: véritable, cost: {fr-en: 2}}]
  clear: clair, net
  coherent, consistent: cohérent
  conceivable: concevable
  concise: concis
  concrete: concret
  confusing: [déroutant, {fr: confus, cost: {fr-en: 1}}]
  consistent with: cohérent avec
  contradictory: contradictoire
  controversial: controversé
  convincing: convaincant
  correct: correct
  counterfeit: contrefait
  credible, believable: crédible
  definite: [{fr: définitif, cost: {fr-en: 1}}, {fr: précis, cost: {fr-en: 2}}]
  definitive: définitif
  detailed: détaillé
  evident, apparent: [{fr: évident, cost: {fr-en: 1}}, apparent]
  exact: exact
  explicit: explicite
  fake: {fr: faux, cost: {fr-en: 2}}
  false: faux
  fictional, fictitious: fictif
  genuine: [authentique, {fr: véritable, cost: {fr-en: 2}}]
  hypothetical: hypothétique
  illogical: illogique
  imaginary: imaginaire
  implicit: implicite
  impossible: impossible
  inaccurate: inexact, imprécis
  incomprehensible: incompréhensible
  inconsistent, incoherent: incohérent
  incorrect: incorrect
  inevitable, unavoidable: inévitable
  inexplicable: inexplicable
  liable to: {fr: susceptible de, cost: {fr-en: 4}}
  likely to: {fr: susceptible de, mainly: fr-en}
  likely, probable: probable
  logical: logique
  misleading, deceptive: trompeur
  obscure: obscur
  obvious: évident
  phony: {fr: faux, cost: {fr-en: 2}}
  plain: [{fr: simple, cost: {fr-en: 2}}, {fr: "clair, uni, ordinaire", cost: {fr-en: 1}}]
  plausible: plausible
  possible: possible
  potential: potentiel, éventuel
  precise, accurate: précis
  predictable, foreseeable: prévisible
  questionable, debatable: discutable
  real: [{fr: vrai, cost: {fr-en: 1}}, réel, véritable]
  right:
    - {fr: "correct, bon, juste", cost: {fr-en: 1}}
    - {fr: avoir raison.v, if_en: "(x :ARG1 (y :class human))", cost: {en-fr: -5, fr-en: -0.3}}
  specific: [spécifique, {fr: précis, cost: {fr-en: 2}}]
  theoretical: théorique
  true: [vrai, {fr: véritable, cost: {fr-en: 1}}]
  unclear: {fr: "vague, flou", cost: {fr-en: 1}}
  undeniable: indéniable
  understandable, comprehensible: compréhensible
  unforeseen: {fr: imprévu, cost: {fr-en: 1}}
  unimaginable: inimaginable
  unlikely: improbable
  unpredictable: imprévisible
  unreal: irréel
  unthinkable, inconceivable: impensable, inconcevable
  untrue: {fr: faux, cost: {fr-en: 2}}
  vague: [vague, {fr: flou, cost: {fr-en: 2}}]
  virtual: virtuel
  wrong:
    - {fr: "mauvais, faux", cost: {fr-en: 1}}
    - mal, erroné
    - {fr: incorrect, cost: {fr-en: 1}}
    - {fr: avoir tort.v, if_en: "(x :ARG1 (y :class human))", cost: {en-fr: -6, fr-en: -0.3}}
    - fr: faux
      if_en: "(x :ARG1 (y / answer.n|it.pron|that.pron|this.pron))"
      mainly: en-fr
      cost: -7
    - {fr: clocher.v, if_fr: "(x :ARG1 y)", mainly: fr-en, cost: -1}
