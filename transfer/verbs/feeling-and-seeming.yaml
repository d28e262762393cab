# English and French verbs: feeling and seeming.
format: 1

verbs:
  feel that way: {fr: ressentir cela, cost: {en-fr: -1, fr-en: 2}}
  feel the same: {fr: ressentir la même chose, mainly: en-fr, cost: -1}
  feel the same way: {fr: ressentir la même chose, cost: -1}
  feel this way: {fr: ressentir cela, mainly: en-fr, cost: -1}
  feel up to: {fr: se sentir capable, cost: -1}
  look as if: {fr: donner l'impression, cost: {en-fr: -0.3, fr-en: -1}}
  look good: {fr: avoir l'air bien, cost: {en-fr: -0.3, fr-en: -1}}
  look good on: {fr: aller bien à, cost: -1}
  look the same: {fr: se ressembler, mainly: en-fr, cost: -1}
  look well: {fr: avoir bonne mine, mainly: en-fr, cost: -1}
  seem as if: {fr: donner l'impression, mainly: en-fr, cost: -0.3}
  seem like: {fr: avoir l'air de, mainly: en-fr, cost: -1}
  smell awful: {fr: sentir très mauvais, mainly: en-fr, cost: -1}
  smell delicious: {fr: sentir très bon, mainly: en-fr, cost: -1}
  smell great: {fr: sentir très bon, cost: -1}
  smell nice: {fr: sentir bon, mainly: en-fr, cost: -1}
  smell terrible: {fr: sentir très mauvais, cost: -1}
  sound as if: {fr: donner l'impression, mainly: en-fr, cost: -0.3}
  sound familiar: {fr: dire quelque chose, cost: {en-fr: -1, fr-en: 1}}
  taste better: {fr: avoir meilleur goût, cost: -1}
  taste great: {fr: avoir très bon goût, cost: -1}
