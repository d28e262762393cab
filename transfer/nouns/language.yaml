# English and French nouns: language.
format: 1

nouns:
  accent: accent
  advice: conseil
  answer, reply, response: réponse
  article: article
  book: livre, ouvrage, bouquin
  call: appel
  card: carte
  chapter: chapitre
  Chinese: chinois
  comment: commentaire
  conversation: conversation
  copy: copie, exemplaire
  council: {fr: conseil, cost: {fr-en: 2}}
  discussion: discussion
  document: document
  English: anglais
  envelope: enveloppe
  excuse: excuse
  explanation: explication
  French: français
  German: allemand
  grammar: grammaire
  information: information, renseignement
  invitation: invitation
  Italian: italien
  Japanese: japonais
  joke: blague, plaisanterie
  language: langue, langage
  letter: [lettre, {fr: courrier, cost: {fr-en: 1}}]
  lie: mensonge
  list: liste
  magazine: magazine, revue
  mail: courrier
  meaning: sens, signification
  message: message
  news: [nouvelle, {fr: information, cost: {fr-en: 1}}, actualité]
  newspaper: journal
  note: [note, {fr: mot, cost: {fr-en: 1}}, {fr: billet, cost: {fr-en: 2}}]
  novel: roman
  page: page
  piece of advice: {fr: conseil, cost: {fr-en: 1}}
  poem: poème
  postcard: carte postale
  promise: promesse
  proposal, proposition: proposition
  question: question
  report: [rapport, reportage, {fr: compte rendu, mainly: fr-en}]
  request: demande, requête
  rumor: rumeur
  Russian: russe
  secret: secret
  sense:
    - {fr: sens, cost: {fr-en: 1}}
    - {fr: sensation, cost: {fr-en: 2}}
    - {fr: sens, mainly: fr-en, cost: -1, if_fr: "(x :det mass)"}
  sentence: [phrase, {fr: peine, cost: {fr-en: 2}}, sentence, condamnation]
  sign: [signe, panneau, {fr: signal, cost: {fr-en: 1}}, {fr: enseigne, mainly: fr-en}]
  silence: silence
  Spanish: espagnol
  speech: [discours, {fr: parole, cost: {fr-en: 1}}, {fr: allocution, mainly: fr-en}]
  stamp: timbre
  story: [histoire, récit, {fr: étage, cost: {fr-en: 1}}]
  suggestion: suggestion
  text: texte
  title: titre
  translation: traduction
  version: version
  warning: avertissement
  word:
    - mot
    - parole
    - {fr: terme, cost: {fr-en: 1}}
    - fr: parole
      if_en: "(x :poss y)"
      mainly: en-fr
      cost: -4

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / advice.n :number sg)"
    fr: "(x / conseil.n :number pl)"
  - en: "(x / advice.n :number sg :det mass)"
    fr: "(x / conseil.n :number pl :det indef)"
  - en: "(x / information.n :number sg)"
    fr: "(x / information.n :number pl)"
  - en: "(x / information.n :number sg :det mass)"
    fr: "(x / information.n :number pl :det indef)"
  - en: "(x / information.n :number sg)"
    fr: "(x / renseignement.n :number pl)"
    cost: {en-fr: 1}
  - en: "(x / information.n :number sg :det mass)"
    fr: "(x / renseignement.n :number pl :det indef)"
    cost: {en-fr: 1}
  - en: "(x / news.n :number sg)"
    fr: "(x / nouvelle.n :number pl)"
  - en: "(x / news.n :number sg :det mass)"
    fr: "(x / nouvelle.n :number pl :det indef)"
  - en: "(x / news.n :number sg)"
    fr: "(x / information.n :number pl)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / news.n :number sg :det mass)"
    fr: "(x / information.n :number pl :det indef)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / news.n :number sg)"
    fr: "(x / actualité.n :number pl)"
    cost: {en-fr: 2}
  - en: "(x / news.n :number sg :det mass)"
    fr: "(x / actualité.n :number pl :det indef)"
    cost: {en-fr: 2}
