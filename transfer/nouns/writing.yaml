# English and French nouns: writing.
format: 1

nouns:
  ad, commercial:
    - {fr: publicité, cost: {fr-en: 3}}
    - {fr: annonce, cost: {fr-en: 2}}
    - {fr: pub, cost: {fr-en: 1}}
  advertisement: [publicité, {fr: annonce, cost: {fr-en: 1}}, pub]
  advertising, publicity: {fr: publicité, cost: {fr-en: 1}}
  agenda: [ordre du jour, {fr: programme, cost: {fr-en: 3}}]
  archive: archive
  atlas: atlas
  autobiography: autobiographie
  autograph: autographe
  ballpoint pen: stylo à bille
  banner: bannière, banderole
  best-seller: best-seller
  Bible: Bible
  binder: classeur
  biography: biographie
  blackboard: [{fr: tableau, cost: {fr-en: 3}}, tableau noir]
  booklet: livret
  bookmark: marque-page, signet
  broadcast: [{fr: émission, cost: {fr-en: 1}}, diffusion]
  brochure: brochure
  business card: carte de visite
  catalog: catalogue
  certificate: certificat
  chalk: craie
  chart, graph: [graphique, {fr: tableau, cost: {fr-en: 4}}]
  checklist: liste de contrôle
  classic: classique
  comic book, comic: bande dessinée, BD
  composition: [{fr: rédaction, cost: {fr-en: 1}}, composition]
  content: contenu
  correspondence: correspondance
  crayon: crayon de couleur
  detective story, detective novel: roman policier
  diagram: schéma, diagramme
  diary: [{fr: journal, cost: {fr-en: 3}}, journal intime, agenda]
  draft: [brouillon, {fr: courant d'air, mainly: fr-en}]
  edition: édition
  editor:
    - {fr: éditeur, cost: {fr-en: 1}}
    - {fr: éditrice, cost: {fr-en: 1}}
    - rédacteur
    - {fr: rédactrice, cost: {fr-en: 1}}
  editorial: éditorial
  encyclopedia: encyclopédie
  episode: épisode
  eraser: gomme
  essay: [dissertation, {fr: essai, cost: {fr-en: 1}}, rédaction]
  excerpt, extract: extrait
  fable: fable
  fairy tale: conte de fées
  fiction: fiction
  footnote: note de bas de page
  fountain pen: stylo-plume
  graffiti: graffiti
  haiku: haïku
  handwriting, writing: écriture
  headline: [gros titre, {fr: titre, cost: {fr-en: 1}}]
  identity card, ID card, ID: carte d'identité, pièce d'identité
  illustration: illustration
  index: [index, {fr: indice, cost: {fr-en: 3}}]
  index card: fiche
  initial: initiale
  ink: encre
  inscription: {fr: inscription, cost: {fr-en: 1}}
  inventory: inventaire
  journal: [{fr: journal, cost: {fr-en: 1}}, {fr: revue, cost: {fr-en: 2}}]
  journalism: journalisme
  label, tag: étiquette
  literature: littérature
  love letter: lettre d'amour
  manga: manga
  manuscript: manuscrit
  marker: marqueur, feutre
  masterpiece: chef-d'œuvre
  media: média
  memo: note de service, mémo
  misprint: [faute d'impression, {fr: coquille, cost: {fr-en: 2}}]
  notice: [{fr: avis, cost: {fr-en: 1}}, préavis, {fr: avertissement, cost: {fr-en: 1}}]
  original: original
  outline: [contour, {fr: plan, cost: {fr-en: 2}}]
  pamphlet, leaflet, flyer: prospectus, dépliant, tract
  paperwork: paperasse
  pencil case: trousse
  pencil sharpener: taille-crayon
  phone book: annuaire
  photocopy: photocopie
  podcast: podcast
  poetry: poésie
  postage: affranchissement
  poster: affiche, poster
  preface: préface
  press: presse
  press release: communiqué
  profile: profil
  prose: prose
  publisher: [éditeur, éditrice, {fr: rédacteur, cost: {fr-en: 1}}, rédactrice]
  reading: lecture
  register: registre
  resume, CV: CV
  review: [{fr: critique, cost: {fr-en: 1}}, {fr: revue, cost: {fr-en: 1}}]
  rhyme: rime
  ruler: [{fr: règle, cost: {fr-en: 1}}, souverain]
  science fiction: science-fiction
  sheet: [drap, {fr: feuille, cost: {fr-en: 1}}]
  sheet of paper: feuille de papier
  short story: {fr: nouvelle, cost: {fr-en: 1}}
  signature: signature
  signpost, placard: pancarte, écriteau
  sketch: croquis, esquisse
  sticker: autocollant
  subscription: abonnement
  subtitle: sous-titre
  summary: résumé
  tabloid: tabloïd, journal à scandale
  tale: [conte, {fr: récit, cost: {fr-en: 1}}]
  telegram: télégramme
  textbook, manual: manuel
  theme: thème
  thesis: thèse
  transcript: transcription
  typewriter: machine à écrire
  typo: [faute de frappe, {fr: coquille, cost: {fr-en: 1}}]
  verse: vers, couplet
  zip code, postcode: code postal

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / graffiti.n :number sg)"
    fr: "(x / graffiti.n :number pl)"
  - en: "(x / graffiti.n :number sg :det mass)"
    fr: "(x / graffiti.n :number pl :det indef)"
