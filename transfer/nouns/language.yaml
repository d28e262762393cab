# English and French nouns: language.
format: 1

nouns:
  accent: accent
  advice, council: conseil
  answer, reply, response: réponse
  article: article
  book: livre, ouvrage, bouquin
  call: appel
  card, map: carte
  chapter: chapitre
  Chinese: chinois
  comment: commentaire
  conversation: conversation
  copy: copie, exemplaire
  discussion: discussion
  document: document
  English: anglais
  envelope: enveloppe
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
  letter: lettre
  lie: mensonge
  list: liste
  magazine: magazine, revue
  mail: courrier
  meaning: sens, signification
  message: message
  news, short story: nouvelle
  newspaper: journal
  note: note
  novel: roman
  page: page
  poem: poème
  postcard: carte postale
  promise: promesse
  proposal, proposition: proposition
  question: question
  report, ratio: rapport
  request: demande, requête
  rumor: rumeur
  Russian: russe
  secret: secret
  sense: {fr: sens, cost: {fr-en: 1}}
  sentence: [phrase, {fr: peine, cost: {fr-en: 1}}, sentence, condamnation]
  sign: signe, panneau
  silence: silence
  Spanish: espagnol
  speech: discours
  stamp: timbre
  story: [histoire, récit, {fr: étage, cost: {fr-en: 1}}]
  suggestion: suggestion
  text: texte
  title: titre
  translation: traduction
  version: version
  warning: avertissement
  word: mot, parole

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / advice.n :number sg)"
    fr: "(x / conseil.n :number pl)"
  - en: "(x / information.n :number sg)"
    fr: "(x / information.n :number pl)"
  - en: "(x / information.n :number sg)"
    fr: "(x / renseignement.n :number pl)"
    cost: {en-fr: 1}
  - en: "(x / news.n :number sg)"
    fr: "(x / nouvelle.n :number pl)"
