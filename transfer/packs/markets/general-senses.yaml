# The senses that general words have in a report, where a sentence needs the general grammar.
format: 1

nouns:
  demand: demande
  market: marché

verbs:
  remain: rester, demeurer
  report: signaler

adjectives:
  strong: {fr: soutenu, if_en: "(x :ARG1 (y / market.n|demand.n|price.n|trade.n|sale.n))", cost: -1}
  steady: stable
