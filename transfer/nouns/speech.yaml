# English and French nouns: speech.
format: 1

nouns:
  adjective: adjectif
  adverb: adverbe
  allegation: allégation
  alphabet: alphabet
  anecdote: anecdote
  announcement: annonce
  apology:
    - {fr: excuse, cost: {fr-en: 1}}
    - fr: excuse
      if_fr: "(x :number pl :poss y)"
      mainly: fr-en
      cost: -1
  appeal: [{fr: appel, cost: {fr-en: 1}}, attrait]
  approval: approbation
  assertion: affirmation
  authorization: {fr: autorisation, cost: {fr-en: 1}}
  blame: [blâme, {fr: faute, cost: {fr-en: 2}}]
  blessing: bénédiction
  bluff: bluff
  bullshit: connerie, foutaise
  capital letter: majuscule
  chat: [{fr: discussion, cost: {fr-en: 2}}, {fr: bavardage, cost: {fr-en: 1}}]
  chit-chat, chatter: {fr: bavardage, cost: {fr-en: 2}}
  claim: [revendication, {fr: affirmation, cost: {fr-en: 1}}, {fr: réclamation, cost: {fr-en: 1}}]
  comma: virgule
  command: [{fr: ordre, cost: {fr-en: 1}}, commandement, {fr: commande, cost: {fr-en: 1}}]
  communication: communication
  compliment: compliment
  compromise: compromis
  condolence: condoléance
  confession: aveu, confession
  congratulation: félicitation
  consent: consentement
  consonant: consonne
  controversy: controverse, polémique
  criticism: critique
  curse: malédiction
  debate: débat
  declaration: {fr: déclaration, cost: {fr-en: 1}}
  demand: [{fr: exigence, cost: {fr-en: 1}}, {fr: demande, cost: {fr-en: 3}}]
  denial: déni, démenti
  description: description
  dialect: dialecte
  dialogue: dialogue
  disagreement: désaccord
  dispute: [différend, {fr: conflit, cost: {fr-en: 1}}]
  encouragement: encouragement
  exaggeration: exagération
  expression: expression
  farewell: adieu
  feedback: [{fr: retour, cost: {fr-en: 1}}, {fr: commentaire, cost: {fr-en: 1}}]
  flattery: flatterie
  foreign language: langue étrangère
  fuss: [{fr: histoire, mainly: en-fr}, chichi, tapage]
  goodbye: [au revoir, {fr: adieu, cost: {fr-en: 1}}]
  gossip: ragot, commérage
  greeting: salutation
  hoax: canular
  idiom: expression idiomatique
  inquiry: [{fr: enquête, cost: {fr-en: 1}}, {fr: demande, cost: {fr-en: 2}}]
  insult: insulte, injure
  intonation: intonation
  jargon: jargon
  last name, surname, family name: nom de famille
  lyrics: {fr: parole, mainly: en-fr}
  maiden name: nom de jeune fille
  mention: mention
  metaphor: métaphore
  mockery: moquerie
  motto: devise
  native language, mother tongue: langue maternelle
  native speaker: locuteur natif
  negotiation: négociation
  nickname: surnom
  noun: [{fr: nom, cost: {fr-en: 1}}, substantif]
  oath: serment
  objection: objection
  paragraph: paragraphe
  parenthesis: parenthèse
  petition: pétition
  phone call: [coup de fil, appel téléphonique, coup de téléphone, {fr: appel, cost: {fr-en: 2}}]
  phone number, telephone number: numéro de téléphone
  phrase: [{fr: expression, cost: {fr-en: 1}}, locution]
  plural: pluriel
  praise: éloge, louange
  prank, farce: farce
  preposition: préposition
  pretext: prétexte
  pronoun: pronom
  pronunciation: prononciation
  proverb, saying: proverbe, dicton
  pun: jeu de mots
  punctuation: ponctuation
  quarrel: [querelle, {fr: dispute, cost: {fr-en: 1}}]
  question mark: point d'interrogation
  questionnaire: questionnaire
  quotation, quote: citation
  recommendation: recommandation
  refusal: refus
  rejection: rejet
  remark: remarque
  reproach: reproche
  requirement: [exigence, {fr: demande, cost: {fr-en: 1}}]
  scream, cry, shout: cri
  sermon: sermon
  sign language: langue des signes
  signal: signal
  slander: calomnie
  slang: argot
  slogan: slogan
  small talk: bavardage
  speaker:
    - orateur
    - locuteur
    - oratrice
    - {fr: haut-parleur, cost: {fr-en: 1}}
    - {fr: intervenant, mainly: fr-en}
  spelling: orthographe
  statement: [déclaration, {fr: déposition, mainly: fr-en}]
  swear word: juron, gros mot
  syllable: syllabe
  synonym: synonyme
  talk: [{fr: discussion, cost: {fr-en: 1}}, {fr: conversation, cost: {fr-en: 1}}, exposé]
  telephone call:
    - {fr: coup de fil, cost: {fr-en: 1}}
    - {fr: appel téléphonique, cost: {fr-en: 1}}
    - {fr: coup de téléphone, cost: {fr-en: 1}}
  term: [terme, trimestre, {fr: mandat, mainly: fr-en, cost: 1}]
  text message: SMS, texto
  thanks: remerciement
  threat, menace: menace
  tone: ton
  tribute: hommage
  understatement: euphémisme
  verb: verbe
  vocabulary: vocabulaire
  voicemail: messagerie vocale
  vow: [{fr: vœu, cost: {fr-en: 1}}, {fr: serment, cost: {fr-en: 1}}]
  vowel: voyelle
  whisper: murmure, chuchotement

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / apology.n :number sg)"
    fr: "(x / excuse.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / bullshit.n :number sg)"
    fr: "(x / connerie.n :number pl)"
  - en: "(x / bullshit.n :number sg :det mass)"
    fr: "(x / connerie.n :number pl :det indef)"
  - en: "(x / bullshit.n :number sg)"
    fr: "(x / foutaise.n :number pl)"
    cost: {en-fr: 1}
  - en: "(x / bullshit.n :number sg :det mass)"
    fr: "(x / foutaise.n :number pl :det indef)"
    cost: {en-fr: 1}
  - en: "(x / feedback.n :number sg)"
    fr: "(x / commentaire.n :number pl)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / feedback.n :number sg :det mass)"
    fr: "(x / commentaire.n :number pl :det indef)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / fuss.n :number sg)"
    fr: "(x / histoire.n :number pl)"
    mainly: en-fr
  - en: "(x / fuss.n :number sg :det mass)"
    fr: "(x / histoire.n :number pl :det indef)"
    mainly: en-fr
  - en: "(x / gossip.n :number sg)"
    fr: "(x / ragot.n :number pl)"
  - en: "(x / gossip.n :number sg :det mass)"
    fr: "(x / ragot.n :number pl :det indef)"
  - en: "(x / gossip.n :number sg)"
    fr: "(x / commérage.n :number pl)"
    cost: {en-fr: 1}
  - en: "(x / gossip.n :number sg :det mass)"
    fr: "(x / commérage.n :number pl :det indef)"
    cost: {en-fr: 1}
