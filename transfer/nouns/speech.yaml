# English and French nouns: speech.
format: 1

nouns:
  alphabet: alphabet
  announcement: annonce
  apology, excuse: excuse
  approval: approbation
  authorization: {fr: autorisation, cost: {fr-en: 1}}
  comma: virgule
  communication: communication
  compliment: compliment
  compromise: compromis
  criticism: critique
  curse: malédiction
  debate: débat
  description: description
  disagreement: désaccord
  encouragement: encouragement
  exaggeration: exagération
  expression: expression
  farewell: adieu
  gossip: ragot, commérage
  insult: insulte
  lyrics: {fr: parole, only: en-fr}
  native language, mother tongue: langue maternelle
  native speaker: locuteur natif
  negotiation: négociation
  nickname: surnom
  objection: objection
  paragraph: paragraphe
  phone call, telephone call: coup de fil, appel téléphonique, coup de téléphone
  phone number, telephone number: numéro de téléphone
  phrase: [{fr: expression, cost: {fr-en: 1}}, locution]
  praise: éloge, louange
  prank: farce
  pretext: prétexte
  pronunciation: prononciation
  proverb, saying: proverbe, dicton
  quarrel: [querelle, {fr: dispute, cost: {fr-en: 1}}]
  recommendation: recommandation
  refusal: refus
  remark: remarque
  reproach: reproche
  requirement, demand: [exigence, {fr: demande, cost: {fr-en: 1}}]
  scream, cry, shout: cri
  signal: signal
  speaker: orateur, oratrice, locuteur, haut-parleur
  spelling: orthographe
  statement, declaration: déclaration
  talk: [{fr: discussion, cost: {fr-en: 1}}, {fr: conversation, cost: {fr-en: 1}}, exposé]
  term: terme
  threat: menace
  verb: verbe

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / apology.n :number sg)"
    fr: "(x / excuse.n :number pl)"
  - en: "(x / gossip.n :number sg)"
    fr: "(x / commérage.n :number pl)"
    cost: {en-fr: 1}
  - en: "(x / gossip.n :number sg)"
    fr: "(x / ragot.n :number pl)"
  - en: "(x / lyrics.n :number pl)"
    fr: "(x / parole.n :number sg)"
    only: en-fr
